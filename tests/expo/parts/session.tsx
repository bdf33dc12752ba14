import { createContext, use, useState, type ReactNode } from 'react';

const Session = createContext({ name: '', signIn(_name: string) {} });

export function SessionProvider({ children }: { children: ReactNode }) {
  const [name, signIn] = useState('');
  return <Session value={{ name, signIn }}>{children}</Session>;
}

export const useSession = () => use(Session);
