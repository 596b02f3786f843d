/** Makes the Enter that is now down act once, wherever the focus goes while it is held. */
export function ignoreRepeats(): void {
  const held = new AbortController();
  const options = { capture: true, signal: held.signal };
  addEventListener('keydown', (event) => (event.repeat ? event.preventDefault() : held.abort()), options);
  addEventListener('keyup', ({ key }) => key === 'Enter' && held.abort(), options);
}
