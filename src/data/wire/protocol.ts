// What acp-elements/server and the browser say to each other.
import type { Row, User } from '../../model/config.js';
import type { Text } from '../../model/text.js';

/** Body parsers leave this type alone, so their limits and error pages do not apply. */
export const BODY_TYPE = 'application/vnd.acp+json';

/** Milliseconds since the last key press or click. A request that polls must not count as activity. */
export const IDLE_HEADER = 'acp-idle';

/** The user whom the page was drawn for. Someone else may have signed in since, in another tab. */
export const USER_HEADER = 'acp-user';

/** The property of a record that holds its `Denials`, and of a sub-record that tells which stored one it is. */
export const MARK = '$acp';

/** What the rules refuse for one record. Actions are named by their place in `actions`. */
export interface Denials {
  update?: true;
  delete?: true;
  locked?: string[];
  hidden?: number[];
  disabled?: number[];
}

/** A field's plain options, and which of its functions run on the server. */
export interface ServedField extends Row {
  of?: ServedField & { fields?: Record<string, ServedField> };
  served?: {
    id: string;
    options?: boolean;
    upload?: boolean;
    value?: boolean;
    /** For an `editable` function: whether a new record's form offers the field. */
    editable?: boolean;
    pattern?: [source: string, flags: string];
  };
}

export interface ServedAction extends Row {
  id: string;
  visible: boolean;
  disabled: boolean;
  fields?: Record<string, ServedField>;
}

export interface ServedCollection extends Row {
  name: string;
  fields?: Record<string, ServedField>;
  filters?: (ServedField & { name: string })[];
  actions?: ServedAction[];
  can: { view: boolean; create?: boolean | { max: number }; update?: boolean; delete?: boolean };
  /** The data functions on offer. */
  calls: string[];
  /** The fields that a new record may hold although they are not editable: those that point at its parent. */
  parents?: string[];
}

export interface ServedWidget extends Row {
  /** Set if it has a `read`. */
  read?: string;
}

export interface ServedPage extends ServedWidget {
  name: string;
  widgets?: ServedWidget[][];
}

export interface Account {
  signIn: boolean;
  signOut: boolean;
  idleMinutes?: number;
}

export interface Description {
  acp: 1;
  heading?: Text;
  /** Absent where the admin has no users. */
  account?: Account;
  /** Why a 401 was given. */
  reason?: 'session' | 'idle' | 'key' | 'user';
  user?: User;
  client?: boolean;
  pageSize?: number;
  collections?: ServedCollection[];
  pages?: ServedPage[];
}
