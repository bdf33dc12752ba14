/** Where there is no sandbox, fake timers may be installed already. They keep the original. */
export function unfaked<Owner, Name extends keyof Owner & string>(
  owner: Owner,
  name: Name,
): Owner[Name] {
  const { clock } = owner[name] as { clock?: Record<string, Owner[Name] | undefined> };
  return clock?.[`_${name}`] ?? owner[name];
}
