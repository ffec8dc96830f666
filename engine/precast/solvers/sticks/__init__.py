"""A building's walls as sticks with stiff arms, on rigid floors."""
