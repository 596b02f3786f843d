// The parts that each element hands on to the one around it.
const sharedParts = 'button,state,notice,skeleton,dialog,popup,toast';
export const paginatorParts = 'paginator,page-link';
export const formParts = `${sharedParts},form,form-header,form-body,form-footer,field,label,control,hint,error,badge,thumbnail,tooltip,tab,section,form-row`;
// A cell's editor is a field, and can open the form of a related record.
export const tableParts = `${formParts},table,header-cell,row,cell,cell-editor`;
export const collectionParts = `${tableParts},${paginatorParts},title,toolbar,search,chip,sheet,view,selection-bar`;
export const widgetParts = `${sharedParts},widget,widget-title,widget-body`;
