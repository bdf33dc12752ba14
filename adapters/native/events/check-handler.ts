import { closestHost, misuse, printTag, walkHosts, type HostNode } from 'furrow';

import { handlerProp } from './handlers';

/** The prop that holds the view's own handler. With none, the error points at a view that has it. */
export function checkHandler(caller: string, view: HostNode, name: string): string {
  const propOf = (node: HostNode): string | undefined => handlerProp(node.props, name);
  const own = propOf(view);
  if (own) return own;

  let inside: HostNode | undefined;
  walkHosts(view, (child) => {
    if (!child.isText && propOf(child)) inside ??= child;
  });
  const other = closestHost(view, propOf) ?? inside;
  const cure = other
    ? `Pass the view ${other === inside ? 'inside' : 'around'} it that has one: ${printTag(other)}.`
    : 'Check that the component hands it on to this view.';
  throw misuse(`\`${caller}\` found no \`${name}\` handler on ${printTag(view)}. ${cure}`);
}
