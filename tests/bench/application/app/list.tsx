import {
  Alert,
  Button,
  Checkbox,
  Chip,
  CircularProgress,
  Dialog,
  DialogActions,
  DialogTitle,
  Link,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TableSortLabel,
  TextField,
} from '@mui/material';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { Link as RouterLink } from 'react-router';

import { call } from './api';
import type { Entry } from './server';

function useDebounced(text: string) {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 250);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

export function List({ kind }: { kind: string }) {
  const [text, setText] = useState('');
  const [isReversed, setReversed] = useState(false);
  const [doomed, setDoomed] = useState<Entry>();
  const search = useDebounced(text);
  const { data, error } = useQuery({
    queryKey: [kind, search],
    queryFn: () => call<Entry[]>(`${kind}?search=${search}`),
  });
  const removal = useMutation({
    mutationFn: (entry: Entry) => call(`${kind}/${entry.id}`, 'DELETE'),
    onSuccess: () => setDoomed(undefined),
  });

  return (
    <>
      <TextField label="Search" value={text} onChange={(event) => setText(event.target.value)} />
      {error && <Alert severity="error">{error.message}</Alert>}
      {removal.isSuccess && <Alert>Deleted {removal.variables.name}</Alert>}
      {!data && !error && <CircularProgress aria-label="Loading" />}
      {data && (
        <Table>
          <TableHead>
            <TableRow>
              <TableCell>Pick</TableCell>
              <TableCell>
                <TableSortLabel onClick={() => setReversed(!isReversed)}>Name</TableSortLabel>
              </TableCell>
              <TableCell>Stock</TableCell>
              <TableCell>Actions</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {(isReversed ? data.toReversed() : data).map((entry) => (
              <TableRow key={entry.id}>
                <TableCell>
                  <Checkbox slotProps={{ input: { 'aria-label': `Pick ${entry.name}` } }} />
                </TableCell>
                <TableCell>
                  <Link component={RouterLink} to={`/${entry.id}`}>
                    {entry.name}
                  </Link>
                </TableCell>
                <TableCell>
                  <Chip label={entry.stock || 'Sold out'} />
                </TableCell>
                <TableCell>
                  <Button onClick={() => setDoomed(entry)}>Delete {entry.name}</Button>
                </TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      )}
      <Dialog open={Boolean(doomed)} onClose={() => setDoomed(undefined)}>
        <DialogTitle>Are you sure?</DialogTitle>
        <DialogActions>
          <Button onClick={() => setDoomed(undefined)}>Keep</Button>
          <Button onClick={() => removal.mutate(doomed!)}>Delete</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}
