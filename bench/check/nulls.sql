-- Queries for the measure of NULL warnings, one to a line. A line that starts with [engines] is for those only.
-- Each is run on the rows in nulls.ts and on empty tables. A column can be NULL if it is NULL in either.

-- Conditions
SELECT * FROM tool
SELECT bin, bin IS NOT NULL AS has FROM tool
SELECT bin, score FROM tool WHERE bin = :bin
SELECT bin, score FROM tool WHERE bin IS NOT NULL AND (id = 1 OR id > 1)
SELECT bin, score FROM tool WHERE bin IS NOT NULL OR score > 1
SELECT bin FROM tool WHERE bin = 'a' OR bin LIKE 'b%'
SELECT bin, score FROM tool WHERE NOT (bin IS NULL OR score IS NULL)
SELECT bin, score FROM tool WHERE bin IS NULL
SELECT score, bin FROM tool WHERE score BETWEEN 0 AND 9
SELECT bin, score FROM tool WHERE LOWER(bin) IN ('a', 'b')
SELECT bin FROM tool WHERE COALESCE(bin, 'a') = 'a'
SELECT bin FROM tool WHERE id IN (SELECT tool_id FROM loan WHERE note IS NOT NULL) OR id > 0
SELECT a.bin AS one, b.bin AS other FROM tool a, tool b WHERE a.bin IS NOT NULL
SELECT bin FROM tool ORDER BY bin IS NOT NULL
-- Arithmetic and functions
SELECT score + 1 AS a, id + 1 AS b, -score AS c, size * 2 AS d, (size + score) * 2 AS e FROM tool
SELECT score / 2 AS a, size / 2 AS b, size % 2 AS c, size / NULLIF(size, 0) AS d FROM tool
[sqlite,mysql,mariadb] SELECT id / size AS a, id % size AS b FROM tool
SELECT score + 1 AS a FROM tool WHERE score > 0
SELECT score > 1 AS a, size > 1 AS b, bin LIKE 'a%' AS c, name IN ('saw') AS d, score IS NULL OR score > 1 AS e FROM tool
SELECT UPPER(bin) AS a, UPPER(name) AS b, LENGTH(bin) AS c, ABS(score) AS d, SUBSTR(name, 1, 2) AS e, TRIM(bin) AS f FROM tool
SELECT COALESCE(bin, name) AS a, COALESCE(score, kit_id) AS b, COALESCE(score, 0) + 1 AS c, NULLIF(size, 0) AS d FROM tool
SELECT CAST(score AS DECIMAL(9, 2)) AS a, CAST(size AS DECIMAL(9, 2)) AS b, NULL AS c, 1 AS d, 'x' AS e FROM tool
SELECT CONCAT(name, bin) AS a, CONCAT(name, '!') AS b, CONCAT_WS('-', name, bin) AS c, REPLACE(bin, 'a', 'b') AS d FROM tool
[pg,sqlite] SELECT name || bin AS a, name || '!' AS b FROM tool
[pg,mysql,mariadb] SELECT GREATEST(score, size) AS a, LEAST(id, size) AS b, SQRT(score) AS c, CURRENT_DATE AS d FROM tool
[pg] SELECT score::text AS a, size::text AS b, '{}'::jsonb ->> name AS c, (ARRAY[1])[id] AS d, bin IS DISTINCT FROM name AS e FROM tool
[sqlite,mysql,mariadb] SELECT IFNULL(bin, '') AS a, JSON_EXTRACT('{}', '$.a') AS b, JSON_OBJECT('a', bin) AS c FROM tool
-- CASE
SELECT CASE WHEN size > 1 THEN 'big' END AS a, CASE WHEN size > 1 THEN 'big' ELSE 'small' END AS b FROM tool
SELECT CASE WHEN size > 1 THEN name ELSE bin END AS a, CASE WHEN id = 2 THEN bin ELSE name END AS b FROM tool
SELECT CASE WHEN bin IS NULL THEN 'none' ELSE bin END AS a, CASE WHEN score > 0 THEN score ELSE 0 END AS b FROM tool
SELECT CASE size WHEN 0 THEN 'none' END AS a, CASE bin WHEN 'a' THEN 1 ELSE 0 END AS b, CASE WHEN id = 1 THEN NULL ELSE 1 END AS c FROM tool
[mysql,mariadb] SELECT IF(bin IS NULL, '', bin) AS a, IF(size > 1, name, NULL) AS b FROM tool
-- Aggregates
SELECT SUM(id) AS a, MAX(id) AS b, MIN(name) AS c, AVG(size) AS d, COUNT(*) AS e, COUNT(bin) AS f FROM tool
SELECT COALESCE(SUM(size), 0) AS a, MAX(id) + 1 AS b, COALESCE(MAX(id), 0) + 1 AS c, ROUND(AVG(size), 1) AS d FROM tool
SELECT name, SUM(size) AS a, MAX(score) AS b, COUNT(DISTINCT bin) AS c, SUM(size) / COUNT(*) AS d FROM tool GROUP BY name
SELECT kit_id, SUM(CASE WHEN size > 1 THEN 1 ELSE 0 END) AS a, SUM(CASE WHEN size > 1 THEN 1 END) AS b FROM tool GROUP BY kit_id
SELECT name, SUM(score) AS a FROM tool GROUP BY name HAVING SUM(score) > 0
SELECT MAX(id) AS a FROM tool HAVING COUNT(*) > 0
SELECT k.id, COUNT(t.id) AS a, SUM(t.size) AS b, COALESCE(MAX(t.size), 0) AS c FROM kit k LEFT JOIN tool t ON t.kit_id = k.id GROUP BY k.id
[pg,sqlite] SELECT name, SUM(size) FILTER (WHERE size > 1) AS a, COUNT(*) FILTER (WHERE size > 1) AS b, STRING_AGG(name, ',') AS c FROM tool GROUP BY name
[pg] SELECT ARRAY_AGG(id) AS a, JSON_AGG(name) AS b, BOOL_OR(size > 1) AS c FROM tool
[pg] SELECT name, ARRAY_AGG(bin ORDER BY id) AS a FROM tool GROUP BY name
[sqlite,mysql,mariadb] SELECT GROUP_CONCAT(name) AS a FROM tool
[pg] SELECT name, COUNT(*) AS a, SUM(size) AS b FROM tool GROUP BY ROLLUP (name)
[mysql,mariadb] SELECT name, COUNT(*) AS a, SUM(size) AS b FROM tool GROUP BY name WITH ROLLUP
-- Windows
SELECT ROW_NUMBER() OVER (ORDER BY id) AS a, LAG(size) OVER (ORDER BY id) AS b, SUM(size) OVER (ORDER BY id) AS c, MAX(score) OVER (PARTITION BY id) AS d FROM tool
SELECT SUM(size) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING) AS a, FIRST_VALUE(name) OVER (ORDER BY id) AS b FROM tool
[pg,sqlite,mysql] SELECT LEAD(size, 1, 0) OVER (ORDER BY id) AS a, size - LAG(size) OVER (ORDER BY id) AS b FROM tool
-- Subqueries
SELECT (SELECT name FROM tool WHERE kit_id = k.id ORDER BY id LIMIT 1) AS a, (SELECT COUNT(*) FROM tool WHERE kit_id = k.id) AS b FROM kit k
SELECT (SELECT MAX(size) FROM tool WHERE kit_id = k.id) AS a, (SELECT COALESCE(SUM(size), 0) FROM tool WHERE kit_id = k.id) AS b FROM kit k
SELECT EXISTS (SELECT 1 FROM tool WHERE kit_id = k.id) AS a, COALESCE((SELECT MIN(id) FROM tool WHERE kit_id = k.id), 0) AS b FROM kit k
SELECT id IN (SELECT kit_id FROM tool) AS a, id IN (SELECT id FROM tool) AS b FROM kit
SELECT * FROM (SELECT id, score + 1 AS a, COALESCE(bin, '') AS b FROM tool) s
SELECT a, n FROM (SELECT MAX(id) AS a, COUNT(*) AS n FROM tool) s
SELECT s.bin FROM (SELECT bin FROM tool) s WHERE s.bin <> ''
WITH sums AS (SELECT kit_id, SUM(size) AS total FROM tool GROUP BY kit_id) SELECT label, total FROM kit LEFT JOIN sums ON kit_id = id
WITH a (x, y) AS (SELECT id, score FROM tool), b AS (SELECT x + 1 AS p, y + 1 AS q FROM a) SELECT p, q FROM b
WITH RECURSIVE r (n, m) AS (SELECT id, size FROM tool UNION ALL SELECT n + 10, NULLIF(m, m) FROM r WHERE n < 5) SELECT n, m FROM r
SELECT name, name AS b FROM tool UNION ALL SELECT label, place FROM kit
SELECT id, NULL AS a FROM kit UNION SELECT id, name FROM tool
SELECT bin FROM tool INTERSECT SELECT label FROM kit
[pg,mysql] SELECT k.id, s.n, s.top FROM kit k LEFT JOIN LATERAL (SELECT COUNT(*) AS n, MAX(id) AS top FROM tool WHERE kit_id = k.id) s ON TRUE
-- Joins and views
SELECT t.kit_id, t.bin, k.label FROM tool t JOIN kit k ON k.id = t.kit_id
SELECT k.label, t.name, t.size + 1 AS a, COALESCE(t.name, k.label) AS b FROM kit k LEFT JOIN tool t ON t.kit_id = k.id
SELECT t.name, t.bin FROM kit k LEFT JOIN tool t ON t.kit_id = k.id WHERE t.size >= 0
SELECT k.label, t.name, l.days FROM kit k LEFT JOIN tool t ON t.kit_id = k.id JOIN loan l ON l.tool_id = t.id
SELECT k.label, t.name FROM tool t RIGHT JOIN kit k ON t.kit_id = k.id
SELECT k.label, t.name, l.days FROM kit k LEFT JOIN (tool t JOIN loan l ON l.tool_id = t.id) ON t.kit_id = k.id
SELECT id, name, days FROM tool LEFT JOIN loan USING (id)
SELECT CASE WHEN t.id IS NULL THEN '' ELSE t.name END AS a FROM kit k LEFT JOIN tool t ON t.kit_id = k.id
[pg,sqlite] SELECT k.label, t.name FROM kit k FULL JOIN tool t ON t.kit_id = k.id
SELECT * FROM stocked
SELECT * FROM totals
-- Writes
[pg,sqlite,mariadb] DELETE FROM tool WHERE bin = 'a' OR bin = 'b' RETURNING id, bin, score + 1 AS a
[pg,sqlite] UPDATE tool SET bin = NULL WHERE bin = 'a' RETURNING id, bin
[pg18] INSERT INTO kit VALUES (9, 'new', NULL) RETURNING old.*, new.label AS a
[pg18] DELETE FROM loan RETURNING old.days, new.days AS a
[pg18] UPDATE loan SET days = 1 RETURNING old.days, new.days AS a, old.note
