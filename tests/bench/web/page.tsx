import { memo, useState } from 'react';

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);

export const Row = memo(function Row({ id, onPick }: { id: number; onPick: (id: number) => void }) {
  return (
    <tr>
      <td>Item {id}</td>
      <td>
        <a href={`/items/${id}`}>Open {id}</a>
      </td>
      <td>
        <button type="button" onClick={() => onPick(id)}>
          Pick {id}
        </button>
      </td>
    </tr>
  );
});

function Search() {
  const [query, setQuery] = useState('');
  return (
    <p>
      <label htmlFor="search">Search</label>
      <input
        id="search"
        placeholder="Words"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <output>Looking for {query}</output>
    </p>
  );
}

/** A new `version` changes the heading, so that each query can follow a commit. */
export function Page({ ids, version = 0 }: { ids: number[]; version?: number }) {
  const [picked, setPicked] = useState<number>();
  return (
    <main>
      <h1 title="Catalogue" data-testid="heading">
        Version {version}
      </h1>
      <img alt="Logo" src="/logo.png" />
      <Search />
      {picked !== undefined && <p>Picked {picked}</p>}
      <table>
        <tbody>
          {ids.map((id) => (
            <Row key={id} id={id} onPick={setPicked} />
          ))}
        </tbody>
      </table>
    </main>
  );
}
