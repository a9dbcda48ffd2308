//! Smaller lists drawn from a whole one, since users' lists are often smaller.

use crate::lists::ExpertList;

/// How many languages and concepts a sample has at most.
#[derive(Clone, Copy)]
pub struct Size {
    pub languages: usize,
    pub concepts: usize,
}

/// The sizes that are fitted and tested, beside the whole list.
pub const SIZES: [Size; 6] = [
    Size { languages: 8, concepts: 200 },
    Size { languages: 4, concepts: 200 },
    Size { languages: 2, concepts: 200 },
    Size { languages: 10, concepts: 50 },
    Size { languages: 10, concepts: 25 },
    Size { languages: 10, concepts: 10 },
];

/// Three samples of one size.
pub fn draw(list: &ExpertList, size: Size) -> Vec<ExpertList> {
    let mut random = fastrand::Rng::with_seed((size.languages * size.concepts) as u64);
    (0..3).map(|_| draw_one(list, size, &mut random)).collect()
}

fn draw_one(list: &ExpertList, size: Size, random: &mut fastrand::Rng) -> ExpertList {
    let languages = list.forms.iter().map(|form| form.language + 1).max().unwrap_or(0);
    let concepts = list.forms.iter().map(|form| form.concept + 1).max().unwrap_or(0);
    let languages = random.choose_multiple(0..languages, size.languages);
    let concepts = random.choose_multiple(0..concepts, size.concepts);

    let mut sample = ExpertList::default();
    for (form, &set) in list.forms.iter().zip(&list.sets) {
        if languages.contains(&form.language) && concepts.contains(&form.concept) {
            sample.forms.push(form.clone());
            sample.sets.push(set);
        }
    }
    sample
}
