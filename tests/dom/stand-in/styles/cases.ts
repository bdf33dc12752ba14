/** A style sheet, a property, and its value on `#it`, as Chromium computes it in a window of 1024 by 768. */
export type Case = [css: string, property: string, value: string];

export const HTML = `<section class="outer" dir="rtl"><p class="first"></p>
  <div id="it" class="a b md:c" data-state="open" style="top: 1px; left: 1px !important"
    ><input disabled placeholder="Name"><b></b></div></section>`;

const wins = (css: string): Case => [css, 'z-index', '1'];

export const CASES: Record<string, Case> = {
  'the later rule': wins('.a {z-index: 2} .b {z-index: 1}'),
  'an id over classes': wins('#it {z-index: 1} .outer .a.b {z-index: 2}'),
  'a class over tags': wins('.a {z-index: 1} body section div {z-index: 2}'),
  'an attribute as a class': wins('.a.b {z-index: 1} [id=it] {z-index: 2}'),
  'the selector of a list that matches': wins('.a.b {z-index: 1} #other, div {z-index: 2}'),
  'an escaped class': wins('.md\\:c {z-index: 1}'),
  'names in capitals': wins('DIV {Z-INDEX: 1}'),
  'important over an id': wins('div {z-index: 1 !important} #it {z-index: 2}'),
  'important in its own rule': wins('.a {z-index: 1 ! IMPORTANT; z-index: 2}'),
  'inline over an id': ['#it {top: 2px}', 'top', '1px'],
  'important over inline': ['div {top: 2px !important}', 'top', '2px'],
  'inline important over all': ['#it {left: 2px !important}', 'left', '1px'],

  ':where counts nothing': wins('div {z-index: 1} :where(#it) {z-index: 2}'),
  ':is counts its highest': wins(':is(div, #other) {z-index: 1} .a.b {z-index: 2}'),
  ':not counts its argument': wins(':not(#other) {z-index: 1} .a.b {z-index: 2}'),
  ':has a child': wins('div:has(> input:disabled) {z-index: 1} div:has(> p) {z-index: 2}'),
  ':has with a group': wins('div:has(:is(section b)) {z-index: 1}'),
  ':has looks only inside': wins('.a {z-index: 1} div:has(.a b) {z-index: 2}'),
  ':has a sibling': wins('p:has(+ .a) + div {z-index: 1}'),
  ':nth-child of': wins(':nth-child(1 of .a) {z-index: 1} .b {z-index: 2}'),
  states: wins(':has(:placeholder-shown):dir(rtl):not(:hover, :focus-within) {z-index: 1}'),
  'a pseudo-element': wins('.a {z-index: 1} .a::before, .a:after {z-index: 2}'),
  'beside a pseudo-element': wins('.a::-webkit-scrollbar, .a {z-index: 1}'),
  'an unknown pseudo-class drops the list': wins('.a {z-index: 1} .b, :-moz-ui {z-index: 2}'),
  "jQuery's pseudo-class": wins('.a {z-index: 1} .b:parent {z-index: 2}'),
  ':is forgives': wins(':is(:-moz-ui, .a) {z-index: 1}'),
  'a broken selector': wins('.a {z-index: 1} .b >, ..c {z-index: 2}'),
  'a broken declaration': wins('.a {color red; z-index: 1; *z-index: 2}'),
  'a block left open': wins('.a {z-index: 1'),
  'braces in a text': wins('.a {content: "}"; /* } */ z-index: 1}'),
  'a comment in a selector': wins('.a/* x */.b {z-index: 1}'),
  'a value that is no CSS': [
    '.a {display: none; display: -ms-flexbox; display: gone}',
    'display',
    'none',
  ],
  'a keyword in capitals': ['.a {display: NONE}', 'display', 'none'],

  nesting: wins('.outer {.a {z-index: 1}} .b {z-index: 2}'),
  'nesting with a combinator': wins('.first {+ div {z-index: 1}}'),
  'nesting with &': wins('.a {.outer > &:not(p) {z-index: 1} & & {z-index: 2}}'),
  'a declaration after a nested rule': wins('.a {@media screen {z-index: 2} z-index: 1}'),
  'nesting in a rule that is dropped': wins('.a {z-index: 1} .outer, :-moz-ui {.a {z-index: 2}}'),
  'a nested @media': wins('.a {z-index: 2; @media screen {z-index: 1}}'),

  '@media print': wins('.a {z-index: 1} @media print {.a {z-index: 2}}'),
  '@media not print': wins('@media not print {.a {z-index: 1}}'),
  '@media widths': wins(
    '@media only screen and (min-width:48em) {.a {z-index: 1}} @media (max-width: 600px) {.a {z-index: 2}}',
  ),
  '@media ranges': wins(
    '@media (900px < width <= 1024px) {.a {z-index: 1}} @media (width > 1024px) {.a {z-index: 2}}',
  ),
  '@media preferences': wins(
    '@media print, (orientation: landscape) {.a {z-index: 1}} @media (prefers-reduced-motion) {.a {z-index: 2}}',
  ),
  '@media unknown': wins('.a {z-index: 1} @media not (flavour: mint) {.a {z-index: 2}}'),
  '@supports': wins(
    '@supports (display: grid) and selector(:has(a)) {.a {z-index: 1}} @supports not (gap: 0) {.a {z-index: 2}}',
  ),
  '@supports unknown': wins(
    '.a {z-index: 1} @supports (flavour: mint) or (-moz-appearance: none) {.a {z-index: 2}}',
  ),
  '@container': wins('.a {z-index: 1} @container (min-width: 0px) {.a {z-index: 2}}'),
  '@keyframes': wins('.a {z-index: 1} @keyframes k {div {z-index: 2 !important}}'),
  '@scope': wins('@scope (.outer) {div {z-index: 1}} @scope (body) to (.outer) {#it {z-index: 2}}'),
  'no layer over a layer': wins('div {z-index: 1} @layer x {#it {z-index: 2}}'),
  'the order of layers': wins(
    '@layer x, y; @layer y {div {z-index: 1}} @layer x {#it {z-index: 2}}',
  ),
  'a layer over its inner one': wins('@layer x {div {z-index: 1} @layer y {#it {z-index: 2}}}'),
  'important layers': wins('@layer x {div {z-index: 1 !important}} #it {z-index: 2 !important}'),
  'revert-layer': wins('@layer x {div {z-index: 1}} .a {z-index: 2} #it {z-index: revert-layer}'),

  inheritance: ['.outer {font-size: 20px}', 'font-size', '20px'],
  inherit: wins('.outer {z-index: 1} .a {z-index: inherit}'),
  initial: ['.outer {visibility: hidden} .a {visibility: initial}', 'visibility', 'visible'],
  unset: ['.outer {visibility: hidden} .a {visibility: unset}', 'visibility', 'hidden'],
  revert: ['.a {display: none} #it {display: revert}', 'display', 'block'],
  all: ['.a {display: none} #it {all: unset}', 'display', 'inline'],
  'a named colour': [':root {color: rebeccapurple}', 'color', 'rgb(102, 51, 153)'],
  currentcolor: ['.a {color: #f00; border: 1px solid}', 'border-top-color', 'rgb(255, 0, 0)'],

  'a variable': [':root {--shown: none} .a {display: var(--shown)}', 'display', 'none'],
  'a fallback': wins('.a {z-index: var(--x, var(--y, 1))}'),
  'a variable, where it is declared': wins(
    '.outer {--x: 1; --y: var(--x)} .a {--x: 2; z-index: var(--y)}',
  ),
  'a cycle of variables': wins('.a {--x: var(--y); --y: var(--x); z-index: var(--x, 1)}'),
  'a variable in a shorthand': ['.a {--x: 1px 2px; padding: var(--x)}', 'padding-left', '2px'],

  'a shorthand over a longhand': ['div {padding-top: 9px} .a {padding: 1px}', 'padding-top', '1px'],
  'a longhand over a shorthand': [
    '.a {padding-top: 9px} div {padding: 1px}',
    'padding',
    '9px 1px 1px',
  ],
  'a shorthand resets': [
    'div {background-color: red} .a {background: none}',
    'background-color',
    'rgba(0, 0, 0, 0)',
  ],
  background: [
    '.a {background: no-repeat center / cover #00f}',
    'background-color',
    'rgb(0, 0, 255)',
  ],
  border: ['.a {border: dashed 2px red}', 'border-left-width', '2px'],
  font: ['.outer {font: italic 600 12px / 20px serif}', 'line-height', '20px'],
  flex: ['.a {flex: 2}', 'flex-grow', '2'],
  overflow: ['.a {overflow: hidden auto}', 'overflow-y', 'auto'],
};
