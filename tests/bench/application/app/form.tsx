import { Alert, Button, FormControlLabel, MenuItem, Stack, Switch, TextField } from '@mui/material';
import { useMutation } from '@tanstack/react-query';
import { useState, type FormEvent } from 'react';
import { useNavigate } from 'react-router';

import { call } from './api';

export function Form({ kind }: { kind: string }) {
  const navigate = useNavigate();
  const [name, setName] = useState('');
  const [season, setSeason] = useState('Spring');
  const [wasTried, setTried] = useState(false);
  const saving = useMutation({
    mutationFn: () => call<{ id: number }>(kind, 'POST', { name, season }),
    onSuccess: ({ id }) => navigate(`/${id}`),
  });
  function submit(event: FormEvent) {
    event.preventDefault();
    setTried(true);
    if (name) saving.mutate();
  }

  return (
    <Stack component="form" spacing={2} onSubmit={submit} noValidate>
      {saving.error && <Alert severity="error">{saving.error.message}</Alert>}
      <TextField
        label="Name"
        value={name}
        onChange={(event) => setName(event.target.value)}
        error={wasTried && !name}
        helperText={wasTried && !name && 'Give it a name'}
      />
      <TextField
        select
        label="Season"
        value={season}
        onChange={(event) => setSeason(event.target.value)}
      >
        {['Spring', 'Summer', 'Autumn'].map((each) => (
          <MenuItem key={each} value={each}>
            {each}
          </MenuItem>
        ))}
      </TextField>
      <FormControlLabel control={<Switch />} label="On offer" />
      <Button type="submit">Save</Button>
    </Stack>
  );
}
