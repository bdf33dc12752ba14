import { Alert, Card, CardContent, Skeleton, Tab, Tabs, Tooltip, Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useParams } from 'react-router';

import { call } from './api';
import type { Entry } from './server';

export function Detail({ kind }: { kind: string }) {
  const { id } = useParams();
  const [tab, setTab] = useState(0);
  const { data, error } = useQuery({
    queryKey: [kind, 'one', id],
    queryFn: () => call<Entry>(`${kind}/${id}`),
  });
  if (error) return <Alert severity="error">{error.message}</Alert>;
  if (!data) return <Skeleton />;

  return (
    <Card>
      <Tooltip title="As in the catalogue" describeChild>
        <Typography component="h2">{data.name}</Typography>
      </Tooltip>
      <Tabs value={tab} onChange={(_, next) => setTab(next)} aria-label="Parts">
        <Tab label="About" />
        <Tab label="Stock" />
      </Tabs>
      <CardContent>{tab === 0 ? 'Grown nearby' : `${data.stock} in stock`}</CardContent>
    </Card>
  );
}
