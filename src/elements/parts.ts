// The parts that each element hands on to the one around it.
export const sharedParts = 'button,state,notice,skeleton,dialog,popup,toast';
export const tableParts = `${sharedParts},table,header-cell,row,cell,badge,thumbnail,cell-editor`;
export const paginatorParts = 'paginator,page-link';
export const formParts = `${sharedParts},form,form-header,form-body,form-footer,field,label,control,hint,error,badge,thumbnail,tooltip,tab,section,form-row`;
export const collectionParts = `${tableParts},${paginatorParts},${formParts},title,toolbar,search,chip,sheet,view,selection-bar`;
export const widgetParts = `${sharedParts},widget,widget-title,widget-body`;
