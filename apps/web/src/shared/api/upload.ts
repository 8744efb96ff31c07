/**
 * A stand-in for `fetch` that sends `file` as the request's body and tells which share of it has
 * gone, as only XMLHttpRequest can.
 */
export const uploading = (file: Blob, onProgress: (share: number) => void) => (request: Request) =>
  new Promise<Response>((resolve, reject) => {
    request.signal.throwIfAborted();
    const transfer = new XMLHttpRequest();
    transfer.open(request.method, request.url);
    request.headers.forEach((value, name) => transfer.setRequestHeader(name, value));
    request.signal.addEventListener('abort', () => transfer.abort());
    transfer.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 1);
    transfer.upload.onload = () => onProgress(1);
    transfer.onerror = transfer.onabort = reject;
    transfer.onload = () =>
      resolve(new Response(transfer.responseText || null, { status: transfer.status }));
    onProgress(0);
    transfer.send(file);
  });
