import { targetOf, walkHosts } from 'furrow';
import { cleanup, mockDocument, render, screen } from 'furrow/dom';

mockDocument();

/** How often a role query reads a node's props, with a rule for each row. Steps, unlike time, are exact. */
function steps(rows: number, rule: (id: number) => string) {
  cleanup();
  const ids = Array.from({ length: rows }, (_, id) => id);
  const { container } = render(
    <>
      <style>{ids.map((id) => `${rule(id)} {display: ${id ? 'none' : 'block'}}`).join('')}</style>
      {ids.map((id) => (
        <p key={id} className={`row-${id}`}>
          <button className={`pick-${id}`} data-id={id} />
        </p>
      ))}
    </>,
  );
  return stepsOf(container, () => expect(screen.getByRole('button')).toHaveClass('pick-0'));
}

function stepsOf(container: unknown, work: () => void) {
  let count = 0;
  walkHosts(targetOf(container, 'steps'), (node) => {
    if (node.isText) return;
    const { props } = node;
    Object.defineProperty(node, 'props', { get: () => (count++, props) });
  });
  work();
  return count;
}

test.each<[string, (id: number) => string]>([
  ['a class', (id) => `.pick-${id}`],
  ["an ancestor's class", (id) => `.row-${id} > button`],
  ['an attribute', (id) => `[data-id="${id}"]`],
  ['a class in a group', (id) => `:where(.pick-${id})`],
])('ten times the rules and rows cost ten times the work, for %s', (_, rule) => {
  expect(steps(200, rule)).toBeLessThanOrEqual(steps(20, rule) * 11);
});

function radios(count: number) {
  cleanup();
  const { root } = render(
    <form>
      {Array.from({ length: count }, (_, id) => (
        <input key={id} type="radio" name="crop" className="choice" required />
      ))}
    </form>,
  );
  return { root, form: root.domNode as HTMLFormElement };
}

test.each(['.none ~ input', '.none > :not([hidden]) ~ input', ':is(.none:checked ~ *)'])(
  'a `~` that matches nothing is linear: %s',
  (selector) => {
    const [many, few] = [200, 20].map((count) => {
      const { root, form } = radios(count);
      return stepsOf(root, () => expect(form.querySelectorAll(selector)).toHaveLength(0));
    });
    expect(many).toBeLessThanOrEqual(few! * 11);
  },
);

test('a required group of radio buttons is checked in linear time, and follows each change', () => {
  const [many, few] = [200, 20].map((count) => {
    const { root, form } = radios(count);
    return stepsOf(root, () => expect(form.checkValidity()).toBe(false));
  });
  expect(many).toBeLessThanOrEqual(few! * 11);

  const { form } = radios(3);
  const state = () => [form.checkValidity(), form.querySelectorAll(':checked ~ input').length];
  expect(state()).toEqual([false, 0]);
  form.querySelector('input')!.checked = true;
  expect(state()).toEqual([true, 2]);
  form.reset();
  expect(state()).toEqual([false, 0]);
});
