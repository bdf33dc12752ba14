/** What takes the present moment when it is given no time, and does not ask `Date` for it. */
import { nodeGlobal } from '../environment/real-globals';
import { patch, patchGetter, showAsConstructor, type Undo } from '../environment/patch';

export function shiftDefaults(now: () => number): Undo[] {
  return [...shiftFiles(now), ...shiftFormats(now)];
}

/** The files of jsdom and happy-dom do ask `Date`. */
function shiftFiles(now: () => number): Undo[] {
  const { File } = globalThis;
  if (File !== nodeGlobal.process.getBuiltinModule('buffer').File) return [];

  const undo = patch(globalThis, 'File', {
    construct(target, args: unknown[], newTarget) {
      const [parts, name, options] = args as [unknown, unknown, { lastModified?: number }?];
      const isDefault = args.length >= 2 && options?.lastModified === undefined;
      const dated = [parts, name, { __proto__: Object(options), lastModified: now() }];
      return Reflect.construct(target, isDefault ? dated : args, newTarget) as object;
    },
  });
  return [undo, showAsConstructor('File', File, globalThis.File)];
}

function shiftFormats(now: () => number): Undo[] {
  const { prototype } = Intl.DateTimeFormat;
  const orNow = (date: unknown): unknown => (date === undefined ? now() : date);
  return [
    patchGetter<(date: unknown) => string>(
      prototype,
      'format',
      (format) => (date) => format(orNow(date)),
    ),
    patch(prototype, 'formatToParts', {
      apply: (target, receiver, [date]) => Reflect.apply(target, receiver, [orNow(date)]),
    }),
  ];
}
