/** The fixed parts of a workbook with one sheet (ECMA-376, part 1). */

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const SHEET_PATH = 'xl/worksheets/sheet1.xml';
export const MOST_DIGITS = 15;

/** Cell styles by index. `fixed + n` shows a number with n decimals. */
export const STYLE = {
  general: 0,
  header: 1,
  text: 2,
  day: 3,
  second: 4,
  millisecond: 5,
  zoneless: 6,
  fixed: 7,
};

const CUSTOM_FORMATS = [
  'yyyy\\-mm\\-dd',
  'yyyy\\-mm\\-dd\\ hh:mm:ss',
  'yyyy\\-mm\\-dd\\ hh:mm:ss.000',
  'yyyy\\-mm\\-dd\\Thh:mm:ss',
  ...Array.from({ length: MOST_DIGITS + 1 }, (_, decimals) => (0).toFixed(decimals)),
];
const FIRST_CUSTOM = 164;
const TEXT_FORMAT = 49;

/** What XML forbids becomes `_x0000_`, so text that already looks like that has its underscore escaped. */
export const escapeXml = (text: string): string =>
  text
    .replace(
      // eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
      /_(?=x[\da-fA-F]{4})|[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Excel refuses some characters, outer apostrophes, more than 31 characters, and "History". */
function validSheetName(wanted: string): string {
  const name = wanted
    .replace(/[\\/?*[\]:\p{Cc}]/gu, ' ')
    .slice(0, 31)
    .replace(/^[\s']+|[\s'\p{Cs}]+$/gu, '');
  return /^(history)?$/i.test(name) ? 'Sheet1' : name;
}

const list = (tag: string, items: string[]): string =>
  `<${tag} count="${items.length}">${items.join('')}</${tag}>`;

function styles(): string {
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const fill = (pattern: string): string => `<fill><patternFill patternType="${pattern}"/></fill>`;
  const style = (format: number, fontId = 0): string =>
    `<xf numFmtId="${format}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  return `<styleSheet xmlns="${MAIN}">${[
    list(
      'numFmts',
      CUSTOM_FORMATS.map((code, at) => `<numFmt numFmtId="${FIRST_CUSTOM + at}" formatCode="${code}"/>`),
    ),
    list('fonts', ['', '<b/>'].map(font)),
    list('fills', ['none', 'gray125'].map(fill)),
    list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
    list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list('cellXfs', [
      style(0),
      style(TEXT_FORMAT, 1),
      style(TEXT_FORMAT),
      ...CUSTOM_FORMATS.map((_, at) => style(FIRST_CUSTOM + at)),
    ]),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ].join('')}</styleSheet>`;
}

const relationships = (targets: Record<string, string>): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([type, target], at) =>
        `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/** Every part but the sheet, by path. */
export function fixedParts(sheetName: string): [string, string][] {
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${MEDIA}.${type}+xml"/>`;
  return Object.entries({
    '[Content_Types].xml': [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override('xl/workbook.xml', 'sheet.main'),
      override('xl/styles.xml', 'styles'),
      override(SHEET_PATH, 'worksheet'),
      '</Types>',
    ].join(''),
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/workbook.xml': [
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>`,
      `<sheets><sheet name="${escapeXml(validSheetName(sheetName))}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    ].join(''),
    'xl/styles.xml': styles(),
  }).map(([path, xml]) => [path, PROLOGUE + xml]);
}

/** The sheet up to its first row, with the header frozen. */
export const sheetStart = (columns: { width: number; style: number }[]): string =>
  [
    `${PROLOGUE}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">`,
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>',
    columns.length ? '<cols>' : '',
    ...columns.map(
      ({ width, style }, at) =>
        `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${style}" customWidth="1"/>`,
    ),
    columns.length ? '</cols>' : '',
    '<sheetData>',
  ].join('');

export const SHEET_END = '</sheetData></worksheet>';
