/** A random series of actions on a random page. */
import fc from 'fast-check';

import { PARTS } from './random-page';
import { snapshot, type Scenario } from './recorder';

const KEYS =
  `x|Z| |1|09|3|-|.|e|,|😀|\n|2020-01|-02|{Enter}|{Backspace}|{Delete}|{ArrowLeft}|{ArrowRight}|\
{ArrowUp}|{ArrowDown}|{Home}|{End}|{PageUp}|{Tab}|{Escape}|{Control>}a{/Control}|{Shift>}|{/Shift}|{Meta>}|\
[/MetaLeft]|{CapsLock}|{AltGraph>}|{A}|[KeyB]|[Space]|[Numpad1]|{space}|{F1}|{x>2}|{/x}|{y>2/}|{{|{\\}}`.split(
    '|',
  );

const BUTTONS =
  `[MouseLeft] [MouseLeft][MouseLeft] [MouseLeft>] [/MouseLeft] [MouseRight] [MouseRight>]
  [/MouseRight] [MouseMiddle] [TouchA] [TouchA][TouchA] [TouchA>] [/TouchA] [TouchB>] [/TouchB] [Other]`.split(
    /\s+/,
  );

function keyOf<Table extends object>(table: Table) {
  return fc.constantFrom(...(Object.keys(table) as (keyof Table)[]));
}

const maybe = <Value,>(arbitrary: fc.Arbitrary<Value>) =>
  fc.option(arbitrary, { nil: undefined, freq: 2 });

const details = fc.record({
  on: fc.nat(40),
  keys: fc
    .array(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 5 })
    .map((keys) => keys.join('')),
  buttons: fc.constantFrom(...BUTTONS),
  coords: maybe(fc.record({ x: fc.nat(2), pageY: fc.nat(1) })),
  offset: maybe(fc.nat(6)),
  choices: fc.subarray(['a', 'B', 'A', 'c', 'none'], { minLength: 1, maxLength: 2 }),
});

type Details = typeof details extends fc.Arbitrary<infer Value> ? Value : never;
type Action = (user: any, target: any, details: Details & { files: File[] }) => Promise<unknown>;

/** user-event crashes at an offset in an element with no children. */
function placeOf(target: any, { coords, offset }: Details) {
  const hasText = target.textContent || /^(text|email|textarea)$/.test(target.type);
  return { target, coords, offset: hasText ? offset : undefined };
}

const ACTIONS = {
  click: (user, target) => user.click(target),
  dblClick: (user, target) => user.dblClick(target),
  tripleClick: (user, target) => user.tripleClick(target),
  hover: (user, target) => user.hover(target),
  unhover: (user, target) => user.unhover(target),
  press: (user, target, step) => user.pointer({ keys: step.buttons, ...placeOf(target, step) }),
  pressHere: (user, _, { buttons }) => user.pointer(buttons),
  move: (user, target, step) => user.pointer(placeOf(target, step)),
  drag: (user, target, step) =>
    user.pointer([{ keys: '[MouseLeft>]', ...placeOf(target, step) }, { target }, '[/MouseLeft]']),
  swipe: (user, target, { coords }) => user.pointer({ pointerName: 'TouchA', target, coords }),
  type: (user, target, { keys }) => user.type(target, keys),
  typeAgain: (user, target, { keys }) => user.type(target, keys, { skipAutoClose: true }),
  typeAt: (user, target, { keys, offset }) =>
    user.type(
      target,
      keys,
      /^(text|textarea)$/.test(target.type)
        ? { initialSelectionStart: offset, initialSelectionEnd: 2 }
        : {},
    ),
  keyboard: (user, _, { keys }) => user.keyboard(keys),
  tab: (user) => user.tab(),
  tabBack: (user) => user.tab({ shift: true }),
  clear: (user, target) => user.clear(target),
  paste: (user) => user.paste('1 q'),
  pasteCopied: (user) => user.paste(),
  copy: async (user) => (await user.copy())?.getData('text'),
  cut: async (user) => (await user.cut())?.getData('text'),
  select: (user, target, { choices }) => user.selectOptions(target, choices),
  deselect: (user, target, { choices }) => user.deselectOptions(target, choices),
  upload: (user, target, { files }) => user.upload(target, files),
} satisfies Record<string, Action>;

export const plans = fc.record({
  parts: fc.array(keyOf(PARTS), { minLength: 1, maxLength: 4 }),
  disabled: fc.nat(9),
  isQuiet: fc.boolean(),
  isInAct: fc.nat(3).map((draw) => draw === 3),
  isDirect: fc.nat(4).map((draw) => draw === 4),
  options: fc.record(
    {
      delay: fc.constant(null),
      skipHover: fc.boolean(),
      pointerEventsCheck: fc.constantFrom(0, 2, 4),
      applyAccept: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
  steps: fc.array(fc.tuple(keyOf(ACTIONS), details), { minLength: 1, maxLength: 10, size: 'max' }),
});

type Plan = typeof plans extends fc.Arbitrary<infer Value> ? Value : never;

/** Furrow goes on to name the cure, and Testing Library to print the markup. */
function firstSentence({ message }: Error): string {
  return message.includes('pointer-events') ? message : message.split(/\n|\.(?: |$)/)[0]!;
}

export function scenarioOf({
  parts,
  disabled,
  isQuiet,
  isInAct,
  isDirect,
  options,
  steps,
}: Plan): Scenario {
  return {
    isQuiet,
    ui: (
      <form id="form">
        {parts.map((kind, index) => (
          <div key={index}>
            {PARTS[kind]({ id: `${kind}${index}`, disabled: index === disabled })}
          </div>
        ))}
      </form>
    ),
    async act(side, log) {
      const { userEvent, act, document, File } = side;
      const setUp = userEvent.setup(options);
      const user = isDirect ? userEvent : setUp;
      const files = [
        new File([], 'a.txt'),
        new File([], 'b.pdf'),
        new File([], 'c', { type: 'image/png' }),
      ];
      const targets = Array.from(document.querySelectorAll('form [id]'));
      for (const [action, step] of steps) {
        const target = targets[step.on % targets.length];
        const run = () => ACTIONS[action](user, target, { ...step, files }).catch(firstSentence);
        const outcome = await (isInAct ? act(run) : run());
        log(`${action}: ${typeof outcome === 'string' ? outcome : ''}, ${snapshot(side)}`);
      }
    },
  };
}
