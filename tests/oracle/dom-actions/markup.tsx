import { createElement } from 'react';

/** One of each way in which React DOM turns a prop into an attribute. */
export const markup = (
  <div id="page">
    <label className="a b" htmlFor="x" tabIndex={-1} title={undefined} onClick={() => {}} />
    <p
      hidden={false}
      inert
      draggable={false}
      spellCheck
      aria-hidden={false}
      aria-level={2}
      data-on
      data-none={null}
    />
    <p style={{ marginTop: 4, zIndex: 2, left: 0, color: undefined, ['--size' as string]: 3 }} />
    <a href="" download />
    <a href="/a" download="a.txt" />
    <input type="checkbox" defaultChecked readOnly maxLength={3} size={0} autoComplete="off" />
    <input value={0} disabled={false} onChange={() => {}} />
    <input type="submit" />
    <textarea rows={2} defaultValue="text" />
    <select defaultValue="2">
      <option value={1}>a</option>
      <option>{2}</option>
    </select>
    <form acceptCharset="utf-8" noValidate />
    <ol start={0} reversed>
      <li value={3} />
    </ol>
    <svg viewBox="0 0 1 1" focusable={false}>
      <clipPath clipPathUnits="userSpaceOnUse" />
      <text strokeWidth={2} fillRule="evenodd" textAnchor="end" textLength={1} xlinkHref="#a" />
    </svg>
    {createElement('my-element', { on: false, flag: true, count: 1 })}
  </div>
);
