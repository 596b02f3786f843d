/** Makes the key that is now down act once, wherever the focus goes while it is held. */
export function ignoreRepeats(): void {
  const ignore = (event: KeyboardEvent): void => {
    if (event.repeat) event.preventDefault();
    else removeEventListener('keydown', ignore, true);
  };
  addEventListener('keydown', ignore, true);
}
