/** A file on a disk in memory. It counts time in writes, and `fails` names a step of writing that is to fail. */
export function memoryHandle(name, bytes) {
  let clock = 0;
  const handle = {
    name,
    fails: undefined,
    put: (bytes) => void (handle.file = new File([bytes], name, { lastModified: ++clock })),
    bytes: async () => Buffer.from(await handle.file.arrayBuffer()),
    getFile: async () => Object.assign(handle.file, { handle }),
    isSameEntry: async (other) => other === handle,
    requestPermission: async () => (handle.fails === 'permission' ? 'denied' : 'granted'),
    async createWritable() {
      let draft;
      const step = (name, act) => async (given) => {
        if (handle.fails === name) throw new Error('The disk is full');
        act(given);
      };
      return {
        write: step('write', (bytes) => (draft = bytes)),
        close: step('close', () => handle.put(draft)),
        abort: step('abort', () => {}),
      };
    },
  };
  handle.put(bytes);
  return handle;
}

/** `places` are what the user would choose, in turn. What is asked gathers in `questions`. */
export function memoryDisk(places = []) {
  const links = new Map();
  const questions = [];
  return {
    questions,
    handleOf: (file) => file.handle,
    choosePlace: async () => places.shift(),
    links: async () => links,
    setLinks: async (id, given) => void (given ? links.set(id, given) : links.delete(id)),
    ask: async (_, question) => void questions.push(question),
  };
}
