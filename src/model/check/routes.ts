export interface RouteEntry {
  kind: 'Collection' | 'Page';
  name: string;
  /** Empty for an entry that has no route. */
  mount: string;
}

// What a parameter is called does not change the paths that it matches.
const patternOf = ({ mount }: RouteEntry): string =>
  mount.replace(/\/:[^/]*/g, '/:').replace(/(?<=.)\/+$/, '');

/** For each entry, a message if its name or route is taken by an earlier one. */
export function checkRoutes(entries: readonly RouteEntry[]): (string | undefined)[] {
  const accepted: RouteEntry[] = [];
  return entries.map((entry) => {
    const { kind, name, mount } = entry;
    const place = `${kind} "${name}"`;
    if (accepted.some((other) => other.kind === kind && other.name === name)) {
      return `${place}: another ${kind.toLowerCase()} has this name. Rename one; \`label\` sets what people see.`;
    }
    const owner = mount && accepted.find((other) => patternOf(other) === patternOf(entry));
    if (owner) {
      const by = `${owner.kind.toLowerCase()} "${owner.name}"`;
      return `${place}: the route "${mount}" is taken by the ${by}. Give one of them another \`mount\`.`;
    }
    accepted.push(entry);
    return undefined;
  });
}
