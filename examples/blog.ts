// One JOIN in, nested objects out: posts with their author, comments and tags. Usage: blog.ts [database URL]
import { t } from 'rowbind'
import { open } from './open.ts'

const Comment = t.struct({ id: t.int().key(), body: t.string() })
const Post = t.struct({
  id: t.int().key(),
  title: t.string(),
  author: t.struct({ id: t.int(), name: t.string() }).nullable(),
  comments: t.many(Comment),
  // Two lists side by side multiply each other's rows. Comments have a key, and tags say that they are distinct.
  tags: t.many(t.string()).distinct(),
})

await using pool = await open(process.argv[2])
await using db = await pool.conn()

await db.execScript(`
  CREATE TEMPORARY TABLE author (id INT, name TEXT);
  CREATE TEMPORARY TABLE post (id INT, author_id INT, title TEXT);
  CREATE TEMPORARY TABLE comment (id INT, post_id INT, body TEXT);
  CREATE TEMPORARY TABLE tag (post_id INT, name TEXT);

  INSERT INTO author VALUES (1, 'Editor');
  INSERT INTO post VALUES (1, 1, 'Folding joins'), (2, NULL, 'An anonymous draft');
  INSERT INTO comment VALUES (1, 1, 'Nice.'), (2, 1, 'Nice.');
  INSERT INTO tag VALUES (1, 'joins'), (1, 'sql');
`)

const posts = await db.select(
  Post,
  `SELECT p.id, p.title,
          a.id AS author_id, a.name AS author_name,
          c.id AS comments_id, c.body AS comments_body,
          g.name AS tags
   FROM post p
   LEFT JOIN author a ON a.id = p.author_id
   LEFT JOIN comment c ON c.post_id = p.id
   LEFT JOIN tag g ON g.post_id = p.id
   ORDER BY p.id, c.id, g.name`,
)
console.log(JSON.stringify(posts, null, 2))
