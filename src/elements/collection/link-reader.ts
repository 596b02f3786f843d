import { nothing } from 'lit';
import { decodeQuery } from '../../model/decode-query.js';

/** Reads the `?…` of a list's link, which a list at its plain route does not need. It draws nothing itself. */
export const linkReader = { decodeQuery, styles: [], render: (): unknown => nothing };
