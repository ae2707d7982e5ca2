//! Cells, rectangles of cells, and the four directions.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    East,
    South,
    West,
    North,
}

impl Direction {
    pub const ALL: [Self; 4] = [Self::East, Self::South, Self::West, Self::North];

    pub fn is_horizontal(self) -> bool {
        matches!(self, Self::East | Self::West)
    }

    pub fn sideways(self) -> [Self; 2] {
        [1, 3].map(|turns| Self::ALL[(self as usize + turns) % 4])
    }
}

impl Point {
    pub fn moved(self, direction: Direction, cells: i32) -> Self {
        let (dx, dy) = [(1, 0), (0, 1), (-1, 0), (0, -1)][direction as usize];
        Self { x: self.x + dx * cells, y: self.y + dy * cells }
    }

    /// To a cell in the same row or column.
    pub fn towards(self, other: Self) -> Direction {
        match ((other.x - self.x).signum(), other.y > self.y) {
            (1, _) => Direction::East,
            (-1, _) => Direction::West,
            (_, true) => Direction::South,
            (_, false) => Direction::North,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Area {
    pub fn row(x: i32, y: i32, width: i32) -> Self {
        Self { x, y, width, height: 1 }
    }

    pub fn right(self) -> i32 {
        self.x + self.width
    }

    pub fn bottom(self) -> i32 {
        self.y + self.height
    }

    pub fn centre(self) -> Point {
        Point { x: self.x + self.width / 2, y: self.y + self.height / 2 }
    }

    pub fn grown(self, dx: i32, dy: i32) -> Self {
        Self {
            x: self.x - dx,
            y: self.y - dy,
            width: self.width + 2 * dx,
            height: self.height + 2 * dy,
        }
    }

    /// The smallest area that holds both.
    pub fn joined(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        Self {
            x,
            y,
            width: self.right().max(other.right()) - x,
            height: self.bottom().max(other.bottom()) - y,
        }
    }

    pub fn contains(self, point: Point) -> bool {
        (self.x..self.right()).contains(&point.x) && (self.y..self.bottom()).contains(&point.y)
    }

    pub fn points(self) -> impl Iterator<Item = Point> {
        (self.y..self.bottom())
            .flat_map(move |y| (self.x..self.right()).map(move |x| Point { x, y }))
    }

    /// The cell of the area that is nearest to `point`.
    pub fn nearest(self, point: Point) -> Point {
        Point {
            x: point.x.clamp(self.x, self.right() - 1),
            y: point.y.clamp(self.y, self.bottom() - 1),
        }
    }

    /// The cells beside the area at which a line may start or end, each with the way out.
    pub fn ports(self) -> Vec<(Point, Direction)> {
        let (corner, middle) = (i32::from(self.height > 1), self.centre().y);
        let mut ports = vec![
            (Point { x: self.right(), y: middle }, Direction::East),
            (Point { x: self.x - 1, y: middle }, Direction::West),
        ];
        for x in self.x + corner..self.right() - corner {
            ports.extend([
                (Point { x, y: self.y - 1 }, Direction::North),
                (Point { x, y: self.bottom() }, Direction::South),
            ]);
        }
        ports
    }

    /// The arrow that marks an initial state.
    pub fn entry(self) -> Self {
        let length = if self.height > 1 { 2 } else { 1 };
        Self::row(self.x - length, self.centre().y, length)
    }
}
