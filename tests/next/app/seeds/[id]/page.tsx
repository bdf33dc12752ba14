import { cookies, headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { Suspense } from 'react';

import { addNote, removeSeed, signOut } from '../../actions';
import { Nav } from '../../nav';
import { roundTrip, seeds } from '../../store';

async function Notes({ id }: { id: string }) {
  await roundTrip();
  return (
    <ul>
      {seeds.get(id)?.notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  const gardener = (await cookies()).get('gardener')?.value ?? redirect('/login');
  const seed = seeds.get(id) ?? notFound();
  return (
    <main lang={(await headers()).get('accept-language') ?? 'en'}>
      <Nav />
      <h1>
        {gardener}: {seed.name}
      </h1>
      <Suspense fallback="Loading">
        <Notes id={id} />
      </Suspense>
      <form action={addNote.bind(null, id)}>
        <input aria-label="Note" name="note" />
        <button>Add</button>
        <button formAction={removeSeed.bind(null, id)}>Remove</button>
        <button formAction={signOut}>Sign out</button>
      </form>
    </main>
  );
}
