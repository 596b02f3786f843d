import type { InputProps } from 'acp-elements/react';
import { useEffect, useState } from 'react';
import { ago, stars, starStyle } from '../../bookshelf/books.js';

export function TimeAgo({ time }: { time: string }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 60_000);
    return () => clearInterval(timer);
  }, []);
  return <time dateTime={time}>{ago(time, now)}</time>;
}

export function StarRating({ value, disabled, onChange }: InputProps<number>) {
  return stars.map((star) => (
    <button
      key={star}
      type="button"
      aria-label={`${star} of 5`}
      aria-pressed={star === value}
      disabled={disabled}
      style={starStyle(star <= (value ?? 0))}
      onClick={() => onChange(star)}
    >
      ★
    </button>
  ));
}
