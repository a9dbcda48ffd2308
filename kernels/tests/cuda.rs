mod standin;

use paronym_kernels::Backend;

#[test]
fn an_engine_takes_the_card_and_gives_it_back() {
    let card = standin::Card::new(1 << 20);
    assert_eq!(card.engine(Backend::Auto).backend(), "cuda");
    assert_eq!(card.held(), 0);
}
