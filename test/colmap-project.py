"""Writes a synthetic COLMAP project: FOLDER/database.db, and a text model in FOLDER/text.

python3 colmap-project.py FOLDER VIEWS POINTS PAGE_BYTES SCHEMA, where SCHEMA is "old" (before COLMAP 3.5) or
"rigs" (from 3.12). The views are 640x480 with f = 600, and each is matched with the next five.
Camera 1 states a prior of 650, and camera 2, which took the last view, states none.
"""
import math, os, random, sqlite3, struct, sys

folder, schema = sys.argv[1], sys.argv[5]
views, count, page = map(int, sys.argv[2:5])
random.seed(1)
points = [[random.uniform(-1, 1) for _ in 'xyz'] for _ in range(count)]
pack = lambda code, values: struct.pack(f'<{len(values)}{code}', *values)
os.makedirs(f'{folder}/text')
db = sqlite3.connect(f'{folder}/database.db')
matrix = 'rows INTEGER NOT NULL, cols INTEGER NOT NULL, data BLOB'
verified = 'inlier_matches' if schema == 'old' else 'two_view_geometries'
db.executescript(f'''PRAGMA page_size = {page};
  CREATE TABLE cameras (camera_id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, model INTEGER NOT NULL,
    width INTEGER NOT NULL, height INTEGER NOT NULL, params BLOB, prior_focal_length INTEGER NOT NULL);
  CREATE TABLE images (image_id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, name TEXT NOT NULL UNIQUE,
    camera_id INTEGER NOT NULL, {'prior_qw REAL,' if schema == 'old' else ''}
    FOREIGN KEY(camera_id) REFERENCES cameras(camera_id));
  CREATE TABLE keypoints (image_id INTEGER PRIMARY KEY NOT NULL, {matrix});
  CREATE TABLE descriptors (image_id INTEGER PRIMARY KEY NOT NULL, {matrix});
  CREATE TABLE matches (pair_id INTEGER PRIMARY KEY NOT NULL, {matrix});
  CREATE TABLE {verified} (pair_id INTEGER PRIMARY KEY NOT NULL, {matrix}, config INTEGER NOT NULL);''')
if schema == 'rigs':
    db.executescript('''
      CREATE TABLE rigs (rig_id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, ref_sensor_id INTEGER NOT NULL,
        ref_sensor_type INTEGER NOT NULL);
      CREATE TABLE frames (frame_id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, rig_id INTEGER NOT NULL);
      CREATE TABLE frame_data (frame_id INTEGER NOT NULL, data_id INTEGER NOT NULL, sensor_id INTEGER NOT NULL,
        sensor_type INTEGER NOT NULL);
      INSERT INTO rigs VALUES (11, 1, 0), (12, 2, 0);
      CREATE UNIQUE INDEX frame_sensor_assignment ON frame_data(data_id, sensor_type);''')
db.execute('INSERT INTO cameras VALUES (1, 2, 640, 480, ?, 1)', [pack('d', [650, 320, 240, 0])])
db.execute('INSERT INTO cameras VALUES (2, 1, 640, 480, ?, 0)', [pack('d', [768, 768, 320, 240])])

images, columns = [], 4 if schema == 'old' else 6
for view in range(views):
    image, camera, name = 2 * view + 1, 2 if view == views - 1 else 1, f'photo{view}.jpg'
    # The camera is panned by a, then tilted by b.
    a, b = 0.3 * view, 0.25 * math.sin(2 * view)
    t = [0.4 * math.cos(3 * view), 0.4 * math.sin(5 * view), 4.5 + 0.5 * math.sin(view)]
    seen = []
    for x, y, z in points:
        x, z = math.cos(a) * x + math.sin(a) * z, math.cos(a) * z - math.sin(a) * x
        y, z = math.cos(b) * y - math.sin(b) * z, math.cos(b) * z + math.sin(b) * y
        seen.append([320 + 600 * (x + t[0]) / (z + t[2]), 240 + 600 * (y + t[1]) / (z + t[2])])
    # Keypoint k is point k + view, so that no two images number the points alike.
    order = [(k + view) % count for k in range(count)]
    keypoints = pack('f', [value for p in order for value in seen[p] + [1] * (columns - 2)])
    db.execute('INSERT INTO images (image_id, name, camera_id) VALUES (?, ?, ?)', [image, name, camera])
    if schema == 'rigs':
        db.execute('INSERT INTO frames VALUES (?, ?)', [view + 20, camera + 10])
        db.execute('INSERT INTO frame_data VALUES (?, ?, ?, 0)', [view + 20, image, camera])
    db.execute('INSERT INTO keypoints VALUES (?, ?, ?, ?)', [image, count, columns, keypoints])
    db.execute('INSERT INTO descriptors VALUES (?, ?, 128, zeroblob(?))', [image, count, 128 * count])
    for other in range(view + 1, min(view + 6, views)):
        pair = image * 2147483647 + 2 * other + 1
        true = [index % count for p in range(min(count, 1000)) for index in (p - view, p - other)]
        wrong = [random.randrange(count) for _ in range(10)]
        db.execute('INSERT INTO matches VALUES (?, ?, 2, ?)', [pair, len(true + wrong) // 2, pack('I', true + wrong)])
        db.execute(f'INSERT INTO {verified} VALUES (?, ?, 2, ?, 3)', [pair, len(true) // 2, pack('I', true)])
    ca, sa, cb, sb = math.cos(a / 2), math.sin(a / 2), math.cos(b / 2), math.sin(b / 2)
    images.append(' '.join(map(str, [image, cb * ca, sb * ca, cb * sa, sb * sa, *t, camera, name])))
    images.append(' '.join(f'{seen[p][0]:.4f} {seen[p][1]:.4f} {p + 1}' for p in order[:1000]) + ' 5 5 -1')
db.commit()

tracks = [[] for _ in points]
for view in range(views):
    for k in range(min(count, 1000)):
        tracks[(k + view) % count] += [2 * view + 1, k]
files = {
    'cameras': ['1 SIMPLE_RADIAL 640 480 600 320 240 0', '2 OPENCV 640 480 600 600 320 240 0 0 0 0'],
    'images': [f'# Number of images: {views}'] + images,
    'points3D': [' '.join(map(str, [p + 1, *points[p], 9, 9, 9, 0, *track])) for p, track in enumerate(tracks) if track],
}
for name, lines in files.items():
    with open(f'{folder}/text/{name}.txt', 'w') as file:
        file.write('\n'.join(lines) + '\n')
