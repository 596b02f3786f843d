import { useState, version } from 'react';
import { Link, Route, Routes } from 'react-router';
import { editors } from '../../bookshelf/books.js';
import { Admin } from './admin.tsx';

const home = (
  <div className="home">
    <h1>Welcome</h1>
    <p>
      The admin is one route of this app. Leave it with a form half filled, and your draft is there when you
      return.
    </p>
  </div>
);

export function App() {
  const [editor, setEditor] = useState(editors[0]);
  return (
    <>
      <header>
        <strong>Bookshelf in React {parseInt(version)}</strong>
        <nav aria-label="Site">
          <Link to="/">Home</Link>
          <Link to="/admin/books">All books</Link>
          <Link to="/admin/books?sort=-rating">Top rated</Link>
        </nav>
        <label>
          Editing as{' '}
          <select value={editor} onChange={(event) => setEditor(event.target.value)}>
            {editors.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </header>
      <main>
        <Routes>
          <Route path="/" element={home} />
          <Route path="/admin/*" element={<Admin editor={editor} />} />
        </Routes>
      </main>
    </>
  );
}
