'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useState } from 'react';

export function Nav() {
  const [likes, setLikes] = useState(0);
  return (
    <nav aria-label={usePathname()}>
      <Link href="/basket">Basket</Link>
      <button onClick={() => setLikes(likes + 1)}>{likes} likes</button>
    </nav>
  );
}
