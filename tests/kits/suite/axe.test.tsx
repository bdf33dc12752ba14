import { render } from '@testing-library/react';
import { axe as jestAxe, toHaveNoViolations } from 'jest-axe';

expect.extend(toHaveNoViolations);

const RUNNERS = {
  'jest-axe': async () => jestAxe,
  // It loads axe by `import.meta.url`, which only Vitest has.
  ...(process.env['VITEST'] && { 'vitest-axe': async () => (await import('vitest-axe')).axe }),
};

describe.each(Object.entries(RUNNERS))('%s', (_, load) => {
  const violated = async (page) => (await (await load())(page)).violations.map(({ id }) => id);

  test('passes a sound form', async () => {
    render(
      <main>
        <label>
          Name <input />
        </label>
      </main>,
    );
    expect(await (await load())(document.body)).toHaveNoViolations();
  });

  test('finds each fault, but none that a sheet hides', async () => {
    render(
      <main>
        <style>{'.gone { display: none }'}</style>
        <img src="kale.png" />
        <input />
        <button className="gone" />
        <div aria-hidden>
          <a href="/">Home</a>
        </div>
        <p role="checkbox">Water</p>
      </main>,
    );
    expect(await violated(document.body)).toEqual(['aria-required-attr', 'image-alt', 'label']);
  });

  test('looks into a shadow root, and through its slots', async () => {
    render(
      <main>
        <p>Save</p>
        {/* axe cannot enter a frame on Vitest's jsdom, whose window is not the frame's parent. */}
        {'jsdom' in globalThis || <iframe title="Help" src="/help" />}
      </main>,
    );
    const root = document.querySelector('p').attachShadow({ mode: 'open' });
    root.innerHTML = '<button><slot></slot></button><img src="kale.png">';
    expect(await violated(document.body)).toEqual(['image-alt']);
  });

  test('takes HTML as text', async () => {
    expect(await violated('<main><button></button></main>')).toEqual(['button-name']);
  });
});
