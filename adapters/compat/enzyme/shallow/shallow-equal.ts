export function shallowEqual(left: object | null, right: object | null): boolean {
  if (!left || !right) return left === right;
  const entries = Object.entries(left);
  return (
    entries.length === Object.keys(right).length &&
    entries.every(([key, value]) => key in right && Object.is(value, Reflect.get(right, key)))
  );
}
