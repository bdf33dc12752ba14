/** The shorthand properties, and what each gives to the properties that it stands for. */
import { isColour } from './css-notation';
import { itemsOf, partsOf, sidesOfSlash } from './css-text';

type Values = readonly (string | undefined)[];

interface Shorthand {
  /** These may be shorthands themselves. */
  readonly members: readonly string[];
  /** A value for each member, in their order. One that is left out goes back to its initial value. */
  readonly split: (value: string) => Values;
  /** The shortest value that gives these members. Only some shorthands can be put together. */
  readonly join?: (values: readonly string[]) => string;
}

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
const ASPECTS = ['width', 'style', 'color'];

const LINE_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset|auto)$/i;
const LINE_WIDTH = /^([\d.]|thin$|medium$|thick$|calc\()/i;
const NUMBER = /^[\d.]+$/;
const FONT_SIZE = /^([\d.]+[a-z%]+|0|(x+-)?(small|large)|medium|smaller|larger|\w+\(.*\))$/i;

/** `margin: 1px 2px` gives top and bottom the first value, and right and left the second. */
function box(members: string[]): Shorthand {
  return {
    members,
    split(value) {
      const [top, right = top, bottom = top, left = right] = partsOf(value);
      return [top, right, bottom, left];
    },
    join(values) {
      const [top, right, bottom, left] = values;
      const count = left !== right ? 4 : bottom !== top ? 3 : right !== top ? 2 : 1;
      return values.slice(0, count).join(' ');
    },
  };
}

function pair(...members: string[]): Shorthand {
  return {
    members,
    split(value) {
      const [first, second = first] = partsOf(value);
      return [first, second];
    },
    join: (values) => [...new Set(values)].join(' '),
  };
}

/** Parts that may come in any order. Each goes to the first member whose test it passes. */
function unordered(tests: Record<string, RegExp | ((part: string) => boolean)>): Shorthand {
  const checks = Object.values(tests);
  return {
    members: Object.keys(tests),
    split(value) {
      const values: (string | undefined)[] = [];
      for (const part of partsOf(value)) {
        const at = checks.findIndex((test) => ('test' in test ? test.test(part) : test(part)));
        if (at >= 0) values[at] = values[at] ? `${values[at]} ${part}` : part;
      }
      return values;
    },
  };
}

function line(name: string): Shorthand {
  return unordered({
    [`${name}-width`]: LINE_WIDTH,
    [`${name}-style`]: LINE_STYLE,
    [`${name}-color`]: /./,
  });
}

const radius: Shorthand = {
  ...box(CORNERS.map((corner) => `border-${corner}-radius`)),
  split(value) {
    const [across = [], down] = sidesOfSlash(value).map(box([]).split);
    return across.map((length, at) => (down ? `${length} ${down[at]}` : length));
  },
};

const flex: Shorthand = {
  members: ['flex-grow', 'flex-shrink', 'flex-basis'],
  split(value) {
    if (value === 'none') return ['0', '0', 'auto'];
    const parts = partsOf(value);
    const [grow = '1', shrink = '1', zero = '0%'] = parts.filter((part) => NUMBER.test(part));
    return [grow, shrink, parts.find((part) => !NUMBER.test(part)) ?? zero];
  },
};

const fontFlags = unordered({
  'font-style': /^(italic|oblique)$/,
  'font-variant': /^small-caps$/,
  'font-weight': /^(\d+|bold|bolder|lighter)$/,
});

const font: Shorthand = {
  members: [...fontFlags.members, 'font-size', 'line-height', 'font-family'],
  split(value) {
    const parts = partsOf(sidesOfSlash(value).join('/'));
    const at = parts.findIndex((part) => FONT_SIZE.test(sidesOfSlash(part)[0] ?? ''));
    if (at === -1) return [];
    const [style, variant, weight] = fontFlags.split(parts.slice(0, at).join(' '));
    const [size, height] = sidesOfSlash(parts[at] ?? '');
    return [style, variant, weight, size, height, parts.slice(at + 1).join(' ')];
  },
};

const backgroundLayer = unordered({
  'background-image': /^(none$|url\(|[\w-]*(gradient|image-set)\()/i,
  'background-repeat': /repeat|^(space|round)$/,
  'background-attachment': /^(scroll|fixed|local)$/,
  'background-color': isColour,
  'background-size': /^(cover|contain)$/,
  'background-position': /^([\d.-]|calc\(|(top|right|bottom|left|center)$)/,
});

const background: Shorthand = {
  members: backgroundLayer.members,
  split(value) {
    const layers = itemsOf(value).map((layer) => {
      const [start = '', rest = ''] = sidesOfSlash(layer);
      const [image, repeat, attachment, colour] = backgroundLayer.split(`${start} ${rest}`);
      const size = partsOf(rest).filter((part) =>
        /^([\d.]|calc\(|(auto|cover|contain)$)/.test(part),
      );
      return [image, repeat, attachment, colour, size.join(' '), backgroundLayer.split(start)[5]];
    });
    return this.members.map((_, at) => layers.flatMap((layer) => layer[at] || []).join(', '));
  },
};

function byName(names: string[], create: (name: string) => Shorthand): Record<string, Shorthand> {
  return Object.fromEntries(names.map((name) => [name, create(name)]));
}

let table: ReadonlyMap<string, Shorthand> | undefined;

export function shorthands(): ReadonlyMap<string, Shorthand> {
  return (table ??= new Map(
    Object.entries({
      ...byName(['margin', 'padding', ...ASPECTS.map((aspect) => `border-${aspect}`)], (name) =>
        box(SIDES.map((side) => name.replace(/^[a-z]+/, `$&-${side}`))),
      ),
      ...byName(
        ['margin', 'padding', 'inset'].flatMap((name) => [`${name}-block`, `${name}-inline`]),
        (name) => pair(`${name}-start`, `${name}-end`),
      ),
      ...byName(['outline', 'border', ...SIDES.map((side) => `border-${side}`)], line),
      inset: box(SIDES),
      'border-radius': radius,
      overflow: pair('overflow-x', 'overflow-y'),
      gap: pair('row-gap', 'column-gap'),
      'place-content': pair('align-content', 'justify-content'),
      'place-items': pair('align-items', 'justify-items'),
      'place-self': pair('align-self', 'justify-self'),
      'flex-flow': unordered({ 'flex-wrap': /wrap/, 'flex-direction': /./ }),
      'list-style': unordered({
        'list-style-position': /^(in|out)side$/,
        'list-style-image': /\(/,
        'list-style-type': /./,
      }),
      'text-decoration': unordered({
        'text-decoration-line': /^(none|underline|overline|line-through)$/,
        'text-decoration-style': /^(solid|double|dotted|dashed|wavy)$/,
        'text-decoration-thickness': /^([\d.]|auto$|from-font$)/,
        'text-decoration-color': /./,
      }),
      flex,
      font,
      background,
    }),
  ));
}
