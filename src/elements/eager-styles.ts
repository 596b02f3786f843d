// Imported together so that they lie side by side in the core chunk, which then compresses better.
import '../ui/base.styles.js';
import '../ui/value.styles.js';
import './admin/admin.styles.js';
import './collection/collection.styles.js';
import './paginator/paginator.styles.js';
import './table/table.styles.js';
