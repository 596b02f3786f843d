type Functions = Record<string, (...args: unknown[]) => unknown>;

/**
 * Stand-ins for data functions whose code is fetched at the first call, so that it costs other pages nothing.
 * @param place Where the records are. A config whose functions have another is not the same config.
 */
export function lazily<Loaded extends object, Name extends keyof Loaded & string>(
  place: string | URL,
  names: readonly Name[],
  load: () => Promise<Loaded>,
): Pick<Loaded, Name> {
  let loading: Promise<Loaded> | undefined;
  const call =
    (name: Name) =>
    async (...args: unknown[]): Promise<unknown> => {
      const loaded = await (loading ??= load()).catch((error: unknown) => {
        // Retry must fetch the chunk again.
        loading = undefined;
        throw error;
      });
      return (loaded as Functions)[name]?.(...args);
    };
  return Object.fromEntries(
    names.map((name) => [name, Object.assign(call(name), { place: `${place}` })]),
  ) as Pick<Loaded, Name>;
}
