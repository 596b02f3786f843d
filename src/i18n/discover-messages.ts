import { defineMessages } from './wording.js';

/** What is said when an admin is made from a description or from data. */
export const discoverText = defineMessages({
  discoverTooLarge: '{source} is larger than {limit} bytes, which is the limit `descriptionBytes`.',
  discoverExpands:
    'With its aliases written out, {source} is larger than {limit} bytes, which is the limit `descriptionBytes`.',
  discoverAliases: '{source} has more than {limit} YAML aliases. Give it as JSON.',
  discoverTooDeep: '{source} is nested more than {limit} levels deep, which is the limit `depth`.',
  discoverRefsTooDeep: 'A `$ref` leads through more than {limit} others, which is the limit `depth`.',
  discoverEmpty: '{source} is empty.',
  discoverHtml:
    '{source} is an HTML page. Give the JSON or YAML that describes the API, which is often at /openapi.json.',
  discoverBrokenJson: '{source} is broken JSON: {reason}',
  discoverBrokenYaml: '{source} is neither JSON nor valid YAML: {reason}',
  discoverUnknown:
    '{source} is neither an OpenAPI description nor records. Records are an array of objects, or an object of such arrays.',
  discoverVersion: 'OpenAPI {version} cannot be read. The versions that can are 2 and 3.',
  discoverNoServer: 'The description does not say where its API is. Give `baseUrl`.',
  discoverNeedsUrl: 'This describes an admin on acp-elements/server. Give its URL instead of a copy.',
  discoverBadUrl: '“{url}” is not an http or https URL.',
  discoverRedirect:
    '{place} answered with a redirect. It was not followed, as it could take your credentials to another site. Give the final URL.',
  discoverNeedsParent: '{name} can only be read for one {parent} at a time.',
  discoverNoList: 'The API has no list of these. Search for one by its exact {key}.',
  discoverLookUp: 'Search by {key}',
  discoverUnsortable: 'This API cannot sort by “{field}”.',
  discoverAbove: 'Must be more than {bound}.',
  discoverBelow: 'Must be less than {bound}.',
  pageOnly: 'Edits stay in this page',
  pageOnlyCreated: 'Created {name} in this page only, until it is reloaded.',
  pageOnlySaved: 'Saved {name} in this page only, until it is reloaded.',
  pageOnlyDeleted: 'Deleted {name} in this page only, until it is reloaded.',
  pageOnlyDeleteBody: '“{name}” will be deleted from this page. The source of the data is not changed.',
  pageOnlyRowsSaved: 'Saved in this page only, until it is reloaded.',
});
