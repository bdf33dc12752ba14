/** Compiled, never run. Each `@ts-expect-error` marks a line that must not compile. */
import { render, screen, type InferComponentProps } from 'furrow/dom';
import 'furrow/jest';
import { Component, forwardRef, memo, type ReactNode } from 'react';

interface CardProps {
  title: string;
  count?: number;
}
const Card = (_: CardProps) => null;
const MemoCard = memo(Card);
const ForwardedCard = forwardRef<HTMLElement, CardProps>(() => null);
class ClassCard extends Component<CardProps> {}

type Same<A, B> = [A, B] extends [B, A] ? true : false;
true satisfies Same<InferComponentProps<typeof Card>, CardProps>;
true satisfies Same<InferComponentProps<typeof MemoCard>, CardProps>;
true satisfies Same<InferComponentProps<typeof ClassCard>['title'], string>;
true satisfies Same<InferComponentProps<'input'>['checked'], boolean | undefined>;

const { root, update, rerender } = render<CardProps>(<Card title="Hi" />);

root.props.title satisfies string;
root.findOne(Card, { title: 'Hi' }).props.count satisfies number | undefined;
root.findAt(MemoCard, 'last', { title: expect.any(String) }).props.title satisfies string;
root.find(ForwardedCard, { count: 1 });
root.find(ClassCard, { count: 1 });
root.find('input', { name: 'email', 'data-row': 1 });
root.findOne('a').parent?.findOne('a').props.href satisfies string | undefined;
// @ts-expect-error No such prop.
root.find(Card, { heading: 'Hi' });
// @ts-expect-error The wrong type of value.
root.findOne(MemoCard, { count: 'one' });
// @ts-expect-error No such attribute.
root.find('input', { href: '/' });
// @ts-expect-error No such tag.
root.find('inptu');
// @ts-expect-error No such index.
root.findAt('input', 'middle');

update({ count: 2 });
update({}, 'children');
rerender(<Card title="Ho" />).props.title satisfies string;
// @ts-expect-error No such prop.
update({ heading: 'Hi' });
// @ts-expect-error The wrong type of value.
update({ count: 'two' });

expect(root).toHaveProp('title', 'Hi');
expect(root).not.toHaveProp('count');
expect(root.findOne('input')).toHaveProps({ checked: true });
expect(render(<Card title="Hi" />).root).toHaveProp('anything', 1);
expect(screen.root).toHaveProp('anything', 1);
// @ts-expect-error No such prop.
expect(root).toHaveProp('heading');
// @ts-expect-error The wrong type of value.
expect(root).toHaveProp('count', 'one');
// @ts-expect-error No such attribute.
expect(root.findOne('input')).toHaveProps({ href: '/' });
// @ts-expect-error No such node type.
expect(root).toBeNodeType('fragment');

root
  .findOne('input')
  .dispatch('onChange', { target: { value: 'Grace' } })
  .dispatch('onKeyDown', { key: 'Enter' });
// @ts-expect-error No such event.
root.findOne('input').dispatch('onFake');
// @ts-expect-error The wrong type of value.
void root.findOne('input').dispatchAndWait('onKeyDown', { key: 13 });
// @ts-expect-error No such option.
root.findOne('input').dispatch('onClick', {}, { bubble: true });

class Provider extends Component<{ children: ReactNode }> {}
render(<Card title="Hi" />, { wrapper: Provider });
// @ts-expect-error A wrapper gets no props but its children.
render(<Card title="Hi" />, { wrapper: Card });
