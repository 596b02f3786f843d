import { defineMessages } from './wording.js';

/** Why a file cannot be opened, and what must be asked before it can. */
export const fileText = defineMessages({
  fileIsEmpty: 'The file is empty.',
  fileIsDamaged: 'The file is damaged or was cut short. Save or download it again.',
  fileIsOldWorkbook:
    'This is an old Excel workbook (.xls) or another old Office file. Save it as .xlsx or CSV.',
  fileIsEncrypted: 'The file is encrypted with a password. Save a copy without one.',
  fileIsOtherDocument:
    'This is a {extension} file, which cannot be imported. Save its table as .xlsx or CSV.',
  fileIsArchive: 'This is a compressed archive, not a spreadsheet. Unpack it and choose the file inside.',
  fileIsPicture: 'This is a picture, not a spreadsheet. Choose a CSV, XLSX or JSON file.',
  fileIsPdf: 'This is a PDF, not a spreadsheet. Choose a CSV, XLSX or JSON file.',
  fileIsMarkup:
    'This is HTML or XML, whatever its name says. Open it in a spreadsheet and save it as .xlsx or CSV.',
  fileIsBinary: 'The file holds binary data, not a table. Choose a CSV, XLSX or JSON file.',
  fileOverBytes: 'The file is larger than {limit} bytes, which is the limit `fileBytes`.',
  fileOverUnpacked: 'The workbook unpacks to more than {limit} bytes, which is the limit `unpackedBytes`.',
  fileOverDeclared:
    'The workbook unpacks to more than it declares, so it is damaged or may pass the limit `unpackedBytes` of {limit} bytes.',
  fileOverRows: 'The file has more than {limit} rows, which is the limit `rows`.',
  fileOverColumns: 'The file has more than {limit} columns, which is the limit `columns`.',
  fileOverDepth: 'Line {line} is nested more than {limit} levels deep, which is the limit `depth`.',
  fileUnclosedQuote: 'Row {row} has a quote that is not closed at the end of its cell.',
  fileBrokenUnicode:
    'Some of the file’s {encoding} text is damaged, cut short or in another encoding. Save it again as UTF-8.',
  fileJsonSyntax: 'The JSON is not valid on line {line}, at “{text}”.',
  fileJsonCutShort: 'The JSON is cut short on line {line}.',
  fileJsonDuplicate: 'The JSON has the duplicate key “{name}” on line {line}.',
  fileJsonNotRecord: 'Item {row} of the JSON is not a record. It must be an object with named values.',
  fileAskEncoding:
    'The file does not say which encoding its text has. Which spelling from line {line} is right?',
  fileEncodingChoice: '{sample} ({encoding})',
  fileAskSeparator: 'It is not clear which separator the file uses. How should “{text}” be split?',
  fileSeparatorChoice: { one: 'One column: {sample}', other: '{count} columns: {sample}' },
});
