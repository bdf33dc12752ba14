import { createElement, Fragment } from 'react';

import { compare } from '../compare';
import { show, wrong } from '../parts';

const tag = (type: string, props: object) => () => show(createElement(type, props));

compare({
  'a camel-case prop that leaks to the DOM': tag('div', { isActive: 'yes' }),
  'true for an attribute that is no boolean': tag('button', { primary: true }),
  'false from a condition, for a class': tag('div', { className: false }),
  'the string "false" for a boolean': tag('button', { disabled: 'false' }),
  'class for className': tag('div', { class: 'card' }),
  'for in place of htmlFor': tag('label', { for: 'name' }),
  'tabindex in lower case': tag('div', { tabindex: 0 }),
  'a hyphenated SVG attribute': tag('svg', { 'stroke-width': 2 }),
  'a handler in lower case': tag('button', { onclick: () => {} }),
  'a handler that the DOM does not have': tag('div', { onValueChange: () => {} }),
  onFocusIn: tag('div', { onFocusIn: () => {} }),
  'a misspelt ARIA attribute': tag('div', { 'aria-lable': 'Close' }),
  'an ARIA attribute in camel case': tag('div', { ariaHidden: true }),
  'NaN for a number': tag('img', { width: NaN }),
  'a function for an attribute': tag('div', { title: () => 'Title' }),
  'a symbol for an attribute': tag('div', { id: Symbol('id') }),
  'an object for an attribute': tag('div', { 'data-user': { id: 1 } }),
  'an object that cannot become a string': tag('div', { lang: Object.create(null) }),
  'an attribute name with a space': tag('div', { 'data-first name': 'a' }),
  'an empty src': tag('img', { src: '' }),
  'an empty href': () =>
    show(
      <>
        <a href="">Here</a>
        <link href="" />
      </>,
    ),
  'innerHTML as a prop': tag('div', { innerHTML: '<b>Hi</b>' }),
  'inner HTML as a bare string': tag('div', { dangerouslySetInnerHTML: '<b>Hi</b>' }),
  'children of editable content': () => show(<div contentEditable>Draft</div>),
  'a component named in lower case': tag('userCard', {}),
  'a tag with a space': tag('my tag', {}),
  'a prop on a fragment': () =>
    show(<div>{createElement(Fragment, wrong({ id: 'a' }), 'Hi')}</div>),
  'a javascript: link': tag('a', { href: 'javascript:void(0)' }),
  'a javascript: URL in disguise, set by an update': () =>
    show(<form action="/save" />, <form action={' \u0001Java\nScript:save()'} />),
  'javascript: URLs in other attributes': () =>
    show(
      <>
        <img src="javascript:a()" alt="javascript:a()" />
        <object data="javascript:b()" />
        <button formAction="javascript:c()" />
        <svg>
          <use xlinkHref="javascript:d()" />
        </svg>
      </>,
    ),
  'sound: any prop on a custom element': tag('x-card', { isOpen: true, count: 1, className: 'a' }),
});
