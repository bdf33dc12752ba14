import { useEffect, useState, type ReactElement, type SyntheticEvent } from 'react';

export function Toast({ children }: { children: string }): ReactElement {
  return <p role="status">{children}</p>;
}

/** Loads a user, lets you edit the name, saves it and shows a toast for five seconds. */
export function Profile({ id }: { id: number }): ReactElement {
  const [name, setName] = useState<string>();
  const [toast, setToast] = useState('');

  useEffect(() => {
    void fetch(`/users/${id}`)
      .then((response) => response.json() as Promise<{ name: string }>)
      .then((user) => setName(user.name));
  }, [id]);

  useEffect(() => {
    if (!toast) return;
    const timer = setTimeout(() => setToast(''), 5000);
    return () => clearTimeout(timer);
  }, [toast]);

  async function save(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    const response = await fetch(`/users/${id}`, {
      method: 'POST',
      body: JSON.stringify({ name }),
    });
    setToast(response.ok ? 'Saved' : 'Could not save');
  }

  if (name === undefined) return <p>Loading…</p>;
  return (
    <form onSubmit={save}>
      <label>
        Name
        <input name="name" value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <button type="submit">Save</button>
      {toast && <Toast>{toast}</Toast>}
    </form>
  );
}
