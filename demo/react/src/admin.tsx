import { defineCollection, memory } from 'acp-elements';
import { AcpAdmin, defineInput, embed } from 'acp-elements/react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { seed, signed } from '../../bookshelf/books.js';
import { StarRating, TimeAgo } from './components.tsx';

const api = memory(seed, { persist: 'bookshelf' });

defineInput('star-rating', StarRating);

export function Admin({ editor }: { editor: string }) {
  const [activity, setActivity] = useState('Ready');
  const navigate = useNavigate();

  const books = defineCollection({
    name: 'Books',
    ...api,
    create: (book) => api.create(signed(book, editor)),
    update: (id, book) => api.update(id, signed(book, editor)),
    pageSize: 10,
    fields: {
      id: { type: 'auto' },
      title: { required: true },
      author: {},
      rating: { type: 'integer', input: 'star-rating' },
      editor: { showIn: 'list' },
      edited: { showIn: 'list', render: (time) => embed(<TimeAgo time={time} />) },
    },
  });

  return (
    <div className="admin">
      <AcpAdmin
        heading="Library"
        routing="history"
        base="/admin"
        collections={[books]}
        onAcpNavigated={({ detail }) => navigate(`/admin${detail.path}`, { replace: true })}
        onAcpChange={({ detail }) => setActivity(`Changing ${detail.field}`)}
        onAcpCreate={({ detail }) => setActivity(`Added ${detail.record.title}`)}
        onAcpUpdate={({ detail }) => setActivity(`Saved ${detail.record.title}`)}
      />
      <p className="activity">{activity}</p>
    </div>
  );
}
