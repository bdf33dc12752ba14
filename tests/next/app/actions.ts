'use server';

import { revalidatePath } from 'next/cache';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';

import { roundTrip, seeds } from './store';

export async function addNote(id: string, form: FormData) {
  await roundTrip();
  seeds.get(id)!.notes.push(form.get('note') as string);
  revalidatePath(`/seeds/${id}`);
}

export async function removeSeed(id: string) {
  await roundTrip();
  seeds.delete(id);
  revalidatePath('/seeds');
  redirect('/seeds');
}

export async function signOut() {
  (await cookies()).delete('gardener');
}
