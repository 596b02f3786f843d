import { nothing } from 'lit';
import { equal } from '../../model/plain.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { overlayStyles } from '../../ui/overlay.styles.js';
import type { View } from '../lazy-view.js';
import { collectionPrintStyles } from '../print.styles.js';
import { withSelected } from '../table/selection.js';
import { isBulkWorking, selectionBar } from './bulk/selection-bar.js';
import type { AcpCollection } from './collection.js';
import { ListAnnouncer } from './list-announcer.js';
import { toolStyles } from './list-tools.styles.js';
import { openTransfer } from './transfer/open.js';
import { toggleColumnsPopup } from './views/columns-popup.js';
import { ViewTabs } from './views/view-tabs.js';

/** What a list has besides its rows and filters: views, the choice of columns, files, and the bar for a selection. */
export class ListTools implements View {
  readonly styles = [overlayStyles, toolStyles, collectionPrintStyles];
  readonly tabs: ViewTabs;

  constructor(readonly host: AcpCollection) {
    this.tabs = new ViewTabs(host);
    new ListAnnouncer(host);
    new FocusKeeper(host, 'h1');
    // A record that is gone must not be counted as selected, nor as left out.
    host.addEventListener('acp-delete', ({ detail: { collection, key } }) => {
      const { source, selection } = host;
      if (!source || collection !== source.collection.name || key === undefined || isBulkWorking(host))
        return;
      const next = withSelected(source.collection, selection, [key], 'query' in selection);
      if (!equal(next, selection)) host.select(next);
    });
  }

  import(): Promise<void> {
    return openTransfer(this.host, 'import');
  }

  export(): Promise<void> {
    return openTransfer(this.host, 'export');
  }

  columns(opener: HTMLElement): void {
    toggleColumnsPopup(this.host, opener, this.tabs.saveCurrent);
  }

  render(): unknown {
    return selectionBar(this.host) ?? nothing;
  }
}
