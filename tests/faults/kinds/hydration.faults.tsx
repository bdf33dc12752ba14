import { Suspense, useId, useSyncExternalStore, type ReactElement } from 'react';

import { compare } from '../compare';
import { render } from '../driver';
import { note } from '../outcome';
import { $, click } from '../parts';

function hydrate(html: string, element: ReactElement, before = () => {}): void {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  const served = container.firstChild;
  before();
  render(element, { container, hydrate: true });
  note(container.firstChild === served ? 'kept' : 'replaced');
}

compare({
  'other text': () => hydrate('<p>Server</p>', <p>Client</p>),
  'another tag': () => hydrate('<span>Hi</span>', <b>Hi</b>),
  'another class': () => hydrate('<p class="light"></p>', <p className="dark" />),
  'another style': () => hydrate('<p style="width:1px"></p>', <p style={{ width: 2 }} />),
  'an attribute that an extension added': () => hydrate('<p data-extension="1"></p>', <p />),
  'a node that only the server has': () =>
    hydrate(
      '<ul><li></li><li></li></ul>',
      <ul>
        <li />
      </ul>,
    ),
  'a node that only the client has': () =>
    hydrate(
      '<nav></nav>',
      <nav>
        <a />
      </nav>,
    ),
  'nesting that the parser mends': () =>
    hydrate(
      '<p><div>Hi</div></p>',
      <p>
        <div>Hi</div>
      </p>,
    ),
  'other inner HTML': () =>
    hydrate('<p><b>a</b></p>', <p dangerouslySetInnerHTML={{ __html: '<i>a</i>' }} />),
  'an id from another tree': () => {
    const Field = () => <input id={useId()} />;
    hydrate('<input id="other">', <Field />);
  },
  'a mismatch inside a Suspense boundary': () =>
    hydrate(
      '<main><!--$--><p>a</p><!--/$--></main>',
      <main>
        <Suspense>
          <p>b</p>
        </Suspense>
      </main>,
    ),
  'a boundary that the server gave up on': () =>
    hydrate(
      '<main><!--$!--><template data-msg="Failed"></template>…<!--/$--></main>',
      <main>
        <Suspense>Done</Suspense>
      </main>,
    ),
  'a store with no server snapshot': () => {
    const Width = () => (
      <p>
        {useSyncExternalStore(
          () => () => {},
          () => 1,
        )}
      </p>
    );
    hydrate('<p>1</p>', <Width />);
  },
  'sound: a mismatch that is suppressed': () =>
    hydrate('<time>1</time>', <time suppressHydrationWarning>2</time>),
  'sound: text typed before hydration': () => {
    hydrate('<input value="">', <input defaultValue="" />, () => ($('input').value = 'early'));
    note($('input').value);
  },
  'sound: matching markup gets its handlers': () => {
    hydrate(
      '<button style="margin-top:4px">a<!-- -->b</button>',
      <button style={{ marginTop: 4 }} onClick={() => note('clicked')}>
        {'a'}
        {'b'}
      </button>,
    );
    click();
  },
});
