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
  let count = 0;
  walkHosts(targetOf(container, 'steps'), (node) => {
    if (node.isText) return;
    const { props } = node;
    Object.defineProperty(node, 'props', { get: () => (count++, props) });
  });
  expect(screen.getByRole('button')).toHaveClass('pick-0');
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
