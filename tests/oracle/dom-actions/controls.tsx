import { useState, type ComponentProps } from 'react';

/** A controlled field, whose state is what `accept` makes of each change. */
export function Field({
  as: Tag = 'input',
  initial = '',
  accept = (text) => text,
  ...props
}: Omit<ComponentProps<'input'>, 'accept'> & {
  as?: any;
  initial?: string;
  accept?: (text: string, before: string) => string;
}) {
  const [value, setValue] = useState(initial);
  return (
    <Tag
      {...props}
      value={value}
      onChange={(event: any) => setValue(accept(event.target.value, value))}
    />
  );
}

export function Box(props: ComponentProps<'input'>) {
  const [checked, setChecked] = useState(false);
  return (
    <input
      {...props}
      type="checkbox"
      checked={checked}
      onChange={(event) => setChecked(event.target.checked)}
    />
  );
}

/** Controlled radio buttons `${id}a` to `${id}c`, which never take the value `refuse`. */
export function Radios({ id, refuse }: { id: string; refuse?: string }) {
  const [picked, setPicked] = useState('a');
  return ['a', 'b', 'c'].map((value) => (
    <input
      key={value}
      id={id + value}
      type="radio"
      name={id}
      value={value}
      checked={picked === value}
      onChange={() => value !== refuse && setPicked(value)}
    />
  ));
}

export const options = (
  <>
    <option value="a">Apple</option>
    <option value="b">Banana</option>
    <optgroup label="More">
      <option>Cherry</option>
      <option value="d" disabled>
        Date
      </option>
    </optgroup>
  </>
);

export function entriesOf(data: FormData): string {
  return Array.from(
    data,
    ([name, value]) => `${name}=${typeof value === 'string' ? value : `file:${value.name}`}`,
  ).join('&');
}
