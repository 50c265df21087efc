//! The painter of crowded scenes.

use tokbin_draw::{Ink, Layer, Raster, Shape, Stroke, Theme};

/// How much of the ink `Text` each pixel of a 40 by 30 scene has, from 0 to 1.
fn inked(shapes: &[Shape], width: Option<f32>, scale: usize) -> Vec<f32> {
    let (ink, dash) = (Ink::Text, None);
    let layer = Layer {
        fill: width.is_none().then_some(ink),
        stroke: width.map(|width| Stroke { ink, width, dash }),
        opacity: 1.0,
        shapes: shapes.to_vec(),
    };
    let mut raster = Raster::new([40 * scale, 30 * scale], scale as f32, Theme::Grey);
    let first = raster.paint(vec![layer.clone()]).to_vec();
    assert_eq!(first, raster.paint(vec![layer.clone()]), "from its ground");
    let darkness = |pixel: &[u8]| f32::from(255 - pixel[1]) / 255.0;
    first.chunks(4).map(darkness).collect()
}

#[test]
fn each_shape_gets_as_much_ink_as_its_area_in_the_frame() {
    let line = |from, to| Shape::Line { from, to };
    let circle = |centre, radius| Shape::Circle { centre, radius };
    let cases = [
        (line([5.0, 5.0], [35.0, 5.0]), Some(0.4), 12.0),
        (line([5.0, 25.0], [20.0, 5.0]), Some(2.4), 60.0),
        (line([-900.0, 10.2], [900.0, 10.2]), Some(1.0), 40.0),
        (line([-90.0, -95.0], [100.0, 95.0]), Some(1.0), 42.4),
        (line([-9.0, 31.0], [90.0, 31.0]), Some(1.0), 0.0),
        (line([3.0, 3.0], [3.0, 3.0]), Some(1.0), 0.0),
        (circle([20.0, 15.0], 6.0), None, 113.1),
        (circle([0.0, 15.0], 6.0), Some(2.0), 37.7),
        (
            Shape::Rect {
                corner: [33.0, 10.5],
                size: [10.0; 2],
            },
            None,
            70.0,
        ),
        (
            Shape::Triangle([[5.0, 5.0], [5.0, 25.0], [25.0, 5.0]]),
            None,
            200.0,
        ),
    ];
    for (shape, width, area) in cases {
        for scale in [1, 2] {
            let ink = inked(std::slice::from_ref(&shape), width, scale)
                .iter()
                .sum::<f32>()
                / (scale * scale) as f32;
            assert!((ink - area).abs() <= 0.05 * area, "{shape:?}: {ink}");
        }
    }
}

#[test]
fn a_line_beside_a_tangle_still_shows_where_it_is() {
    let level = |y| Shape::Line {
        from: [0.0, y],
        to: [40.0, y],
    };
    let mut lines = vec![level(3.5); 200];
    lines.push(level(20.5));
    let rows: Vec<f32> = inked(&lines, Some(0.5), 1)
        .chunks(40)
        .map(|row| row.iter().sum())
        .collect();
    assert_eq!([rows[3], rows[20], rows.iter().sum()], [40.0, 20.0, 60.0]);
}
