openapi: 3.0.3
info: { title: Brex Travel, version: '2026-07' }
tags:
  - { name: Trips, x-service: TripService, description: Trips and their bookings. }
paths:
  /v1/trips:
    get:
      operationId: Trips.List
      summary: Lists trips.
      x-effect: read
      x-scope: travel.trips.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - name: last_updated_after
          in: query
          description: Only those changed since this time.
          schema: { type: string, format: date-time }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Trip' } }
                  next_cursor: { type: string }
  /v1/trips/{trip_id}:
    get:
      operationId: Trips.Get
      summary: Gets one trip.
      x-effect: read
      x-scope: travel.trips.readonly
      parameters:
        - { name: trip_id, in: path, required: true, schema: { type: string }, description: The trip's id. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Trip' } } } }
  /v1/trips/{trip_id}/bookings:
    get:
      operationId: Trips.ListBookings
      summary: Lists a trip's bookings.
      x-effect: read
      x-scope: travel.trips.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - { name: trip_id, in: path, required: true, schema: { type: string }, description: The trip's id. }
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Booking' } }
                  next_cursor: { type: string }
  /v1/trips/{trip_id}/bookings/{booking_id}:
    get:
      operationId: Trips.GetBooking
      summary: Gets one booking of a trip.
      x-effect: read
      x-scope: travel.trips.readonly
      parameters:
        - { name: trip_id, in: path, required: true, schema: { type: string }, description: The trip's id. }
        - { name: booking_id, in: path, required: true, schema: { type: string }, description: The booking's id. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Booking' } } } }
components:
  schemas:
    Trip:
      type: object
      description: One traveler's bookings for one journey.
      required: [id, created_at, updated_at, booker_user_id, status, version]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this trip. }
        created_at: { type: string, format: date-time, description: When it was created. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
        name: { type: string, description: The name of the trip. }
        booker_user_id: { type: string, description: 'The id of the user who booked it, or for whom a delegate did.' }
        status: { $ref: '#/components/schemas/TripStatus' }
        traveler: { $ref: '#/components/schemas/Traveler' }
        version: { type: integer, format: int32, description: Which revision of it this is. }
        billable_at: { type: string, format: date-time, description: Since when it can be billed. It is absent while it cannot. }
        starts_at: { type: string, format: date-time, description: When its earliest booking begins. }
        ends_at: { type: string, format: date-time, description: When its latest booking ends. }
    TripStatus:
      type: string
      description: A trip's state.
      enum: [
        PENDING, UPCOMING, IN_PROGRESS, COMPLETED, CANCELED, REFUNDED, VOIDED, DRAFT, DELETED, INVITED, PROCESSING, UNCONFIRMED,
        AIRLINE_CONTROL, PAYMENT_DECLINED, SCHEDULE_CHANGE, HOLD, APPROVAL_REQUESTED, APPROVAL_DENIED, CANCELLATION_IN_PROGRESS]
    Traveler:
      type: object
      description: Who takes a trip.
      required: [type]
      properties:
        type: { $ref: '#/components/schemas/TravelerType' }
        name: { $ref: '#/components/schemas/TravelerName' }
        guest_email: { type: string, description: The e-mail address of a traveler who is no employee. }
        user_id: { type: string, description: The traveler's user id. A guest has none. }
    TravelerType:
      type: string
      description: Employee or guest.
      enum: [EMPLOYEE, GUEST]
    TravelerName:
      type: object
      description: A traveler's name.
      properties:
        first_name: { type: string, description: The given name. }
        middle_name: { type: string, description: Any names between the first and the last. }
        last_name: { type: string, description: The family name. }
        suffix: { type: string, description: 'What follows the name, such as `Jr.`' }
    Booking:
      type: object
      description: One reservation of a trip.
      required: [id, created_at, updated_at, trip_id, version, type, status, source, booking_data]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this booking. }
        created_at: { type: string, format: date-time, description: When it was created. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
        trip_id: { type: string, description: The id of the trip that it belongs to. }
        version: { type: integer, format: int32, description: Which revision of it this is. }
        type: { $ref: '#/components/schemas/BookingType' }
        status: { $ref: '#/components/schemas/BookingStatus' }
        source: { $ref: '#/components/schemas/BookingSource' }
        booking_data: { $ref: '#/components/schemas/BookingDetails' }
    BookingType:
      type: string
      description: A kind of booking.
      enum: [AIR, CAR_RENTAL, LODGING, RAIL]
    BookingStatus:
      type: string
      description: A booking's state.
      enum: [
        HOLD, PENDING, CONFIRMED, COMPLETED, CANCELED, IN_PROGRESS, REFUNDED, VOIDED, PROCESSING, UNCONFIRMED, AIRLINE_CONTROL,
        PAYMENT_DECLINED, SCHEDULE_CHANGE, APPROVAL_REQUESTED, APPROVAL_DENIED, CANCELLATION_IN_PROGRESS]
    BookingSource:
      type: string
      description: Whether a booking was made through Brex.
      enum: [BREX_TRAVEL, EXTERNAL]
    BookingDetails:
      type: object
      description: What was booked.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          LODGING: '#/components/schemas/LodgingBooking'
          RAIL: '#/components/schemas/RailBooking'
          CAR_RENTAL: '#/components/schemas/CarRentalBooking'
          AIR: '#/components/schemas/AirBooking'
    LodgingBooking:
      type: object
      description: A stay.
      required: [lodging_details, reservation_details]
      properties:
        lodging_details: { $ref: '#/components/schemas/Lodging' }
        reservation_details: { $ref: '#/components/schemas/LodgingReservation' }
    Lodging:
      type: object
      description: A hotel or other place to stay.
      required: [display_name]
      properties:
        display_name: { type: string, description: The name that people see. }
        contact_information: { $ref: '#/components/schemas/LodgingContact' }
        star_rating: { type: number, format: double, description: "The hotel's stars, which may end in a half." }
        brand_name: { type: string, description: The brand under which the hotel trades. }
        chain_name: { type: string, description: The chain that the hotel belongs to. }
        location: { $ref: '#/components/schemas/TravelAddress' }
    LodgingContact:
      type: object
      description: How to reach a hotel.
      properties:
        phone: { type: string, description: The telephone number. }
        fax: { type: string, description: The fax number. }
        email: { type: string, description: The e-mail address. }
    TravelAddress:
      type: object
      description: A place on a trip.
      properties:
        country: { type: string, description: 'The country, as a code.' }
        administrative_area: { type: string, description: 'The state or province, in full or abbreviated.' }
        city: { type: string, description: The city or town. }
        postal_code: { type: string, description: 'The ZIP code, or its like abroad.' }
        address_line_1: { type: string, description: The street and number. }
        address_line_2: { type: string, description: 'A second line, such as a building.' }
        coordinates: { $ref: 'common.yaml#/components/schemas/Coordinates' }
        timezone: { type: string, description: The time zone at this address. }
    LodgingReservation:
      type: object
      description: The terms of a stay.
      required: [check_in_time, checkout_time]
      properties:
        confirmation_code: { type: string, description: 'The code by which the hotel, airline or rental company knows the booking.' }
        check_in_time: { $ref: '#/components/schemas/BookingTime' }
        checkout_time: { $ref: '#/components/schemas/BookingTime' }
        room: { $ref: '#/components/schemas/LodgingRoom' }
    BookingTime:
      type: object
      description: A time on a trip.
      required: [local_time]
      properties:
        local_time: { type: string, format: local-date-time, description: 'The wall clock at that place, never shifted.' }
        timestamp: { type: string, format: date-time, description: The same moment as an instant. }
    LodgingRoom:
      type: object
      description: The room that was reserved.
      properties:
        display_name: { type: string, description: The name that people see. }
        description: { type: string, description: What the room is like. }
        bed_type: { type: string, description: What sort of beds the room has. }
        bed_count: { type: integer, format: int32, description: How many beds the room has. }
    RailBooking:
      type: object
      description: Travel by rail.
      required: [journeys]
      properties:
        journeys: { type: array, items: { $ref: '#/components/schemas/RailJourney' }, description: 'Its journeys, such as out and back.' }
    RailJourney:
      type: object
      description: The connecting legs in one direction.
      required: [legs]
      properties:
        legs: { type: array, items: { $ref: '#/components/schemas/RailLeg' }, description: The train rides of the journey. }
    RailLeg:
      type: object
      description: A ride on one vehicle.
      required: [origin, destination, departure_time, arrival_time]
      properties:
        origin: { $ref: '#/components/schemas/RailStation' }
        destination: { $ref: '#/components/schemas/RailStation' }
        departure_time: { $ref: '#/components/schemas/BookingTime' }
        arrival_time: { $ref: '#/components/schemas/BookingTime' }
        duration: { type: string, description: 'How long it takes, in ISO 8601 form, such as `PT2H15M`.' }
        vehicle: { $ref: '#/components/schemas/RailVehicle' }
        seat: { $ref: '#/components/schemas/RailSeat' }
        rail_class: { $ref: '#/components/schemas/RailClass' }
    RailStation:
      type: object
      description: Where a leg starts or ends.
      properties:
        name: { type: string, description: The name of the rail station. }
        location: { $ref: '#/components/schemas/TravelAddress' }
        type: { $ref: '#/components/schemas/RailStationType' }
    RailStationType:
      type: string
      description: A kind of stop.
      enum: [INDIVIDUAL, GROUP, METRO, BUS_STOP, FERRY_TERMINAL]
    RailVehicle:
      type: object
      description: What carries a leg.
      properties:
        carrier: { type: string, description: The company that runs the train. }
        timetable_id: { type: string, description: The train's number in the timetable. }
        type: { $ref: '#/components/schemas/RailVehicleType' }
    RailVehicleType:
      type: string
      description: A kind of vehicle.
      enum: [TRAIN, BUS, FERRY, WALK, TAXI, TRAM, METRO, TUBE]
    RailSeat:
      type: object
      description: A seat on a train.
      properties:
        coach_number: { type: string, description: Which coach the seat is in. }
        seat_number: { type: string, description: Which seat in the coach. }
    RailClass:
      type: string
      description: A class of rail travel.
      enum: [FIRST, STANDARD, BUSINESS, SLEEPER, STANDARD_PREMIUM, BUSINESS_PREMIUM, COACH, ROOM, EXECUTIVE]
    CarRentalBooking:
      type: object
      description: A rented car.
      required: [car_details, reservation_details]
      properties:
        car_details: { $ref: '#/components/schemas/RentalCar' }
        reservation_details: { $ref: '#/components/schemas/CarReservation' }
    RentalCar:
      type: object
      description: The car that was reserved.
      required: [display_name]
      properties:
        display_name: { type: string, description: The name that people see. }
        car_class: { $ref: '#/components/schemas/CarClass' }
    CarClass:
      type: string
      description: A size or kind of car.
      enum: [
        ECONOMY, COMPACT, INTERMEDIATE, PREMIUM, LUXURY, CONVERTIBLE, COMPACT_SUV, INTERMEDIATE_SUV, PREMIUM_SUV, LUXURY_SUV, MINI_VAN,
        PASSENGER_VAN, PICKUP_TRUCK, HYBRID, ELECTRIC, MINI, STANDARD, FULL_SIZE, SUV, SPORTS, SPECIAL, RECREATIONAL_VEHICLE, OTHER]
    CarReservation:
      type: object
      description: The terms of a car rental.
      required: [pickup, drop_off]
      properties:
        confirmation_code: { type: string, description: 'The code by which the hotel, airline or rental company knows the booking.' }
        pickup: { $ref: '#/components/schemas/CarRentalEndpoint' }
        drop_off: { $ref: '#/components/schemas/CarRentalEndpoint' }
        rental_company: { type: string, description: Who rents out the car. }
    CarRentalEndpoint:
      type: object
      description: Where and when a car changes hands.
      required: [location, time]
      properties:
        location: { $ref: '#/components/schemas/TravelAddress' }
        time: { $ref: '#/components/schemas/BookingTime' }
    AirBooking:
      type: object
      description: Flights and their tickets.
      required: [journeys, tickets]
      properties:
        journeys: { type: array, items: { $ref: '#/components/schemas/AirJourney' }, description: 'Its journeys, such as out and back.' }
        tickets: { type: array, items: { $ref: '#/components/schemas/FlightTicket' }, description: The tickets issued for it. }
        redress_number: { $ref: '#/components/schemas/TravelerNumber' }
        known_traveler_number: { $ref: '#/components/schemas/TravelerNumber' }
    AirJourney:
      type: object
      description: The connecting flights in one direction.
      required: [flights, status]
      properties:
        flights: { type: array, items: { $ref: '#/components/schemas/Flight' }, description: The flights of the journey. }
        status: { $ref: '#/components/schemas/BookingStatus' }
        cabin_display_name: { type: string, description: What the airline calls the class of travel. }
    Flight:
      type: object
      description: One take-off and landing.
      required: [origin, destination, departure_time, arrival_time]
      properties:
        origin: { $ref: '#/components/schemas/FlightEndpoint' }
        destination: { $ref: '#/components/schemas/FlightEndpoint' }
        departure_time: { $ref: '#/components/schemas/BookingTime' }
        arrival_time: { $ref: '#/components/schemas/BookingTime' }
        duration: { type: string, description: 'How long it takes, in ISO 8601 form, such as `PT2H15M`.' }
        confirmation_code: { type: string, description: 'The code by which the hotel, airline or rental company knows the booking.' }
        cabin_class: { $ref: '#/components/schemas/CabinClass' }
        marketing_flight: { $ref: '#/components/schemas/FlightNumber' }
        operating_flight: { $ref: '#/components/schemas/FlightNumber' }
        seat: { $ref: '#/components/schemas/FlightSeat' }
    FlightEndpoint:
      type: object
      description: Where a flight leaves or lands.
      required: [airport_code]
      properties:
        airport_code: { type: string, description: 'The airport as three IATA letters, such as `SFO`.' }
        terminal: { type: string, description: Which terminal of the airport. }
        gate: { type: string, description: Which gate of the terminal. }
        airport_location: { $ref: '#/components/schemas/TravelAddress' }
    CabinClass:
      type: string
      description: A class of air travel.
      enum: [ECONOMY, PREMIUM_ECONOMY, BUSINESS, FIRST]
    FlightNumber:
      type: object
      description: An airline's name for a flight.
      required: [airline_code, number]
      properties:
        airline_code: { type: string, description: 'The airline as its IATA code, such as `UA`.' }
        number: { type: string, description: The flight's number with its airline. }
        airline_name: { type: string, description: The airline's name in full. }
    FlightSeat:
      type: object
      description: A seat on a flight.
      required: [number]
      properties:
        number: { type: string, description: The seat's number. }
        status: { $ref: '#/components/schemas/FlightSeatStatus' }
    FlightSeatStatus:
      type: string
      description: Whether a seat is assured.
      enum: [PENDING, CONFIRMED, CANCELED]
    FlightTicket:
      type: object
      description: An airline ticket.
      required: [number]
      properties:
        number: { type: string, description: The ticket's number. }
        issue_date: { type: string, format: date, description: The day on which the ticket was issued. }
    TravelerNumber:
      type: object
      description: A number that a country issued to a traveler.
      required: [issuing_country, document_number]
      properties:
        issuing_country: { type: string, description: The country that the document comes from. }
        document_number: { type: string, x-secret: true, description: The number on the document. }
