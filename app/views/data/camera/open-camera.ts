const FAULTS: Partial<Record<string, string>> = {
  NotAllowedError:
    'The browser was not allowed to use the camera. Allow it for this page, beside the address, and try again.',
  NotFoundError: 'No camera was found. Connect one, or drop a video or photos instead.',
  NotReadableError: 'The camera is busy or broken. Close any other program that uses it, and try again.',
};

/** The rear camera, where there are two. Throws a plain message. */
export async function openCamera(): Promise<MediaStream> {
  if (!isSecureContext || !('mediaDevices' in navigator))
    throw new Error(
      'Browsers give the camera only to pages served over HTTPS, and this one is plain HTTP. Record a video and drop it here instead.',
    );
  try {
    return await navigator.mediaDevices.getUserMedia({
      video: { facingMode: 'environment', width: { ideal: 1280 } },
    });
  } catch (cause) {
    const { name, message } = cause as DOMException;
    throw new Error(FAULTS[name] ?? `The camera could not be started: ${message}.`, { cause });
  }
}
