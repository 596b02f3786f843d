import { fieldsOf, type Collection } from '../../../model/collection.js';
import { isPassword, subFieldsOf, type Field } from '../../../model/field.js';
import { toArray } from '../../../model/plain.js';
import { Validate } from '../../../model/validators.js';

/** The fields that many records can be given one value in. A key or a unique value cannot be shared. */
export const bulkFields = (collection: Collection): Field[] =>
  fieldsOf(collection).filter((field) => {
    const editable = field.editable !== false && field.editable !== 'create' && field.showIn.includes('edit');
    const single =
      field.primary || isPassword(field) || toArray<unknown>(field.validate).includes(Validate.unique);
    return editable && !single && field.type !== 'file' && !field.through && !subFieldsOf(field);
  });
