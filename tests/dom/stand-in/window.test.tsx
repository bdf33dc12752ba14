import fc from 'fast-check';
import { mockDocument, waitFor, type MockDocumentResult } from 'furrow/dom';
import { JSDOM } from 'jsdom';

let mock: MockDocumentResult;
beforeEach(() => void (mock = mockDocument()));
afterEach(() => mock.restore());

const jsdom = () => new JSDOM('', { url: 'http://localhost/' }).window as typeof window;

/** Runs a script on the stand-in and on jsdom, and expects the same outcome. */
async function expectSame(script: (page: typeof window) => unknown) {
  const outcome = async (page: typeof window) => JSON.stringify(await script(page));
  expect(await outcome(window)).toBe(await outcome(jsdom()));
}

describe('storage', () => {
  it('shows its items as properties', () =>
    expectSame(({ localStorage: storage }) => {
      storage.setItem('café', '1');
      storage.count = 2;
      storage.gone = 'soon';
      delete storage.gone;
      return [
        Object.keys(storage),
        Object.entries(storage),
        storage.café,
        'count' in storage,
        storage.length,
        storage.getItem('count'),
        storage.missing,
      ];
    }));

  it('keeps its methods beside an item of the same name', () =>
    expectSame(({ sessionStorage: storage }) => {
      storage.setItem('key', 'a');
      return [storage.key(0), storage.getItem('key')];
    }));

  it('can be spied on, through the class or the object', () => {
    const spies = [jest.spyOn(Storage.prototype, 'setItem'), jest.spyOn(localStorage, 'getItem')];
    localStorage.setItem('a', '1');
    expect(localStorage.getItem('a')).toBe('1');
    expect(spies.map((spy) => spy.mock.calls)).toEqual([[['a', '1']], [['a']]]);
    jest.restoreAllMocks();
    expect(Object.keys(localStorage)).toEqual(['a']);
  });
});

describe('the address', () => {
  it('has the parts of a pushed URL', () =>
    expectSame(({ history, location }) => {
      history.pushState({ step: 1 }, '', '/shop/crème?page=2#top');
      history.replaceState({ step: 2 }, '', 'tea');
      const { href, origin, pathname, search, hash, host } = Object.assign({}, location);
      return [
        href,
        origin,
        pathname,
        search,
        hash,
        host,
        String(location),
        history.state,
        history.length,
      ];
    }));

  it('takes a relative URL, in each way of going to one', () => {
    location.href = '/shop/tea';
    location.assign('coffee?hot');
    expect(location.href).toBe('http://localhost/shop/coffee?hot');
    window.location = '../basket' as never;
    expect([location.pathname, history.length]).toEqual(['/basket', 4]);
  });

  it('can be replaced by an object of the test', () => {
    const own = { href: '' };
    window.location = own as never;
    location.href = '/login';
    expect(own.href).toBe('/login');
  });

  it('announces a new hash a moment later', () =>
    expectSame((page) => {
      page.location.hash = 'two';
      return new Promise((resolve) =>
        page.addEventListener('hashchange', ({ oldURL, newURL }) => resolve([oldURL, newURL])),
      );
    }));

  it('refuses a pushed URL of another origin', () => {
    expect(() => history.pushState(null, '', 'https://example.com/')).toThrow('another origin');
    expect(location.href).toBe('http://localhost/');
  });
});

it('calls a handler that is assigned to the window', () =>
  expectSame((page) => {
    const log: unknown[] = [page.onresize];
    page.onresize = ({ type }) => log.push(type);
    page.dispatchEvent(new page.Event('resize'));
    return log;
  }));

it('is known for a window, and takes a message', () =>
  expectSame(async (page) => {
    page.postMessage('ping', '*');
    const { data } = await new Promise<MessageEvent>((resolve) => (page.onmessage = resolve));
    return [data, Object.prototype.toString.call(page), page.top === page, page.origin];
  }));

it('has each member of an element on the prototype where jsdom has it', () => {
  const real = jsdom() as unknown as Record<string, { prototype: object }>;
  const misplaced = [
    'Node',
    'Element',
    'Document',
    'HTMLInputElement',
    'HTMLSelectElement',
    'HTMLTextAreaElement',
  ].flatMap((name) => {
    const { prototype } = Reflect.get(window, name);
    return Object.getOwnPropertyNames(real[name].prototype).filter(
      (member) => member in prototype && !Object.hasOwn(prototype, member),
    );
  });
  expect(misplaced).toEqual([]);
});

it('is an event target, and reads a form that a script made', () =>
  expectSame((page) => {
    page.document.body.innerHTML = '<form><input name="drink" value="tea"></form>';
    return [
      page instanceof page.EventTarget,
      [...new page.FormData(page.document.querySelector('form')!)],
    ];
  }));

it('numbers its animation frames, and cancels one by its number', async () => {
  const drawn: string[] = [];
  const first = requestAnimationFrame(() => drawn.push('first'));
  cancelAnimationFrame(first);
  await new Promise((resolve) => drawn.push(typeof requestAnimationFrame(resolve)));
  expect(drawn).toEqual(['number']);
});

describe('cookies', () => {
  const attribute = fc.constantFrom(
    '',
    'path=/',
    'Path=/shop',
    'path=/sho',
    'max-age=0',
    'Max-Age=60',
    'HttpOnly',
    'domain=example.com',
    'expires=Thu, 01 Jan 1970 00:00:00 GMT',
    'SameSite=Lax',
  );
  const cookie = fc
    .tuple(fc.constantFrom('a=1', 'a=2=3', ' b = x y ', 'c='), attribute, attribute)
    .map((parts) => parts.join('; '));

  it('add up, expire and keep to their path, as in jsdom', () => {
    fc.assert(
      fc.property(fc.array(cookie, { maxLength: 5 }), (cookies) => {
        mock.restore();
        mock = mockDocument();
        const [ours, theirs] = [window, jsdom()].map(({ document, history }) => {
          history.pushState(null, '', '/shop/tea');
          for (const text of cookies) document.cookie = text;
          return document.cookie.split('; ').toSorted();
        });
        expect(ours).toEqual(theirs);
      }),
      { seed: 11, numRuns: 60 },
    );
  });
});

describe('the device', () => {
  it("has jsdom's facts", () =>
    expectSame(({ navigator, screen }) => [
      navigator.onLine,
      navigator.languages,
      navigator.platform,
      navigator.userAgent.includes('jsdom/'),
      screen.width,
    ]));

  it('can be spied on, or assigned', () => {
    jest.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    Object.assign(navigator, { language: 'fr' });
    expect([navigator.onLine, navigator.language]).toEqual([false, 'fr']);
  });
});

describe('CSS.escape', () => {
  it.each([
    [':r1:', '\\:r1\\:'],
    ['1a', '\\31 a'],
    ['-2', '-\\32 '],
    ['-', '\\-'],
    ['a b\n', 'a\\ b\\a '],
    ['é_🌱-3\0', 'é_🌱-3\uFFFD'],
  ])('escapes %j', (name, escaped) => expect(CSS.escape(name)).toBe(escaped));

  it('makes a selector for any id', () => {
    const { document } = jsdom();
    fc.assert(
      fc.property(fc.stringMatching(/^[\w:.«» -]{1,6}$/), (id) => {
        document.body.id = id;
        expect(document.body.matches(`[id="${CSS.escape(id)}"]`)).toBe(true);
      }),
      { seed: 11 },
    );
  });
});

describe('FileReader', () => {
  it.each(['readAsText', 'readAsDataURL', 'readAsBinaryString'] as const)('has %s', (method) =>
    expectSame((page) => {
      const reader = new page.FileReader();
      const log: unknown[] = [];
      for (const type of ['loadstart', 'progress', 'load'])
        reader.addEventListener(type, () => log.push(type, reader.readyState, reader.result));
      reader[method](new page.File(['crème'], 'a.txt', { type: 'text/plain' }));
      return new Promise((resolve) => (reader.onloadend = () => resolve(log)));
    }),
  );

  it('says nothing more of a read that was aborted', async () => {
    const reader = new FileReader();
    const results: unknown[] = [];
    reader.onload = () => results.push(reader.result);
    reader.readAsText(new Blob(['first']));
    reader.abort();
    reader.readAsText(new Blob(['second']));
    await waitFor(() => expect(results).toEqual(['second']));
  });
});

it.each(['localStorage', 'sessionStorage', 'navigator', 'screen', 'history'] as const)(
  'a test can spy on the getter of window.%s',
  (name) => {
    const [original, fake] = [window[name], {}];
    const spy = jest.spyOn(window, name, 'get').mockReturnValue(fake as never);
    expect(window[name]).toBe(fake);
    spy.mockRestore();
    expect(window[name]).toBe(original);
  },
);
